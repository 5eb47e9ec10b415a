<?xml version="1.0" encoding="utf-8"?>
<Agents>
    <Agent Type="pedestrian" Id="0" Mass="81.693" MomentOfInertia="1.644" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.095" MaterialId="human" Position="-0.017,0.1505"/>
        <Shape Id="1" Type="disk" Radius="0.1306" MaterialId="human" Position="0.0095,0.0661"/>
        <Shape Id="2" Type="disk" Radius="0.1365" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1306" MaterialId="human" Position="0.0095,-0.0661"/>
        <Shape Id="4" Type="disk" Radius="0.095" MaterialId="human" Position="-0.017,-0.1505"/>
    </Agent>
    <Agent Type="pedestrian" Id="1" Mass="64.605" MomentOfInertia="0.958" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0665" MaterialId="human" Position="-0.017,0.1515"/>
        <Shape Id="1" Type="disk" Radius="0.0914" MaterialId="human" Position="0.0095,0.0665"/>
        <Shape Id="2" Type="disk" Radius="0.0955" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0914" MaterialId="human" Position="0.0095,-0.0665"/>
        <Shape Id="4" Type="disk" Radius="0.0665" MaterialId="human" Position="-0.017,-0.1515"/>
    </Agent>
    <Agent Type="pedestrian" Id="2" Mass="68.103" MomentOfInertia="1.0599" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.079" MaterialId="human" Position="-0.017,0.139"/>
        <Shape Id="1" Type="disk" Radius="0.1086" MaterialId="human" Position="0.0095,0.061"/>
        <Shape Id="2" Type="disk" Radius="0.1135" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1086" MaterialId="human" Position="0.0095,-0.061"/>
        <Shape Id="4" Type="disk" Radius="0.079" MaterialId="human" Position="-0.017,-0.139"/>
    </Agent>
    <Agent Type="pedestrian" Id="3" Mass="60.241" MomentOfInertia="0.9609" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0759" MaterialId="human" Position="-0.017,0.1471"/>
        <Shape Id="1" Type="disk" Radius="0.1043" MaterialId="human" Position="0.0095,0.0646"/>
        <Shape Id="2" Type="disk" Radius="0.109" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1043" MaterialId="human" Position="0.0095,-0.0646"/>
        <Shape Id="4" Type="disk" Radius="0.0759" MaterialId="human" Position="-0.017,-0.1471"/>
    </Agent>
    <Agent Type="pedestrian" Id="4" Mass="65.937" MomentOfInertia="1.2214" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0821" MaterialId="human" Position="-0.017,0.1584"/>
        <Shape Id="1" Type="disk" Radius="0.1129" MaterialId="human" Position="0.0095,0.0695"/>
        <Shape Id="2" Type="disk" Radius="0.118" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1129" MaterialId="human" Position="0.0095,-0.0695"/>
        <Shape Id="4" Type="disk" Radius="0.0821" MaterialId="human" Position="-0.017,-0.1584"/>
    </Agent>
    <Agent Type="pedestrian" Id="5" Mass="56.927" MomentOfInertia="0.8833" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0783" MaterialId="human" Position="-0.017,0.1397"/>
        <Shape Id="1" Type="disk" Radius="0.1077" MaterialId="human" Position="0.0095,0.0613"/>
        <Shape Id="2" Type="disk" Radius="0.1125" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1077" MaterialId="human" Position="0.0095,-0.0613"/>
        <Shape Id="4" Type="disk" Radius="0.0783" MaterialId="human" Position="-0.017,-0.1397"/>
    </Agent>
    <Agent Type="pedestrian" Id="6" Mass="89.367" MomentOfInertia="1.8209" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0933" MaterialId="human" Position="-0.017,0.1552"/>
        <Shape Id="1" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,0.0681"/>
        <Shape Id="2" Type="disk" Radius="0.134" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,-0.0681"/>
        <Shape Id="4" Type="disk" Radius="0.0933" MaterialId="human" Position="-0.017,-0.1552"/>
    </Agent>
    <Agent Type="pedestrian" Id="7" Mass="101.544" MomentOfInertia="2.5362" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1009" MaterialId="human" Position="-0.017,0.1761"/>
        <Shape Id="1" Type="disk" Radius="0.1388" MaterialId="human" Position="0.0095,0.0773"/>
        <Shape Id="2" Type="disk" Radius="0.145" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1388" MaterialId="human" Position="0.0095,-0.0773"/>
        <Shape Id="4" Type="disk" Radius="0.1009" MaterialId="human" Position="-0.017,-0.1761"/>
    </Agent>
    <Agent Type="pedestrian" Id="8" Mass="71.518" MomentOfInertia="1.2904" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0894" MaterialId="human" Position="-0.017,0.1431"/>
        <Shape Id="1" Type="disk" Radius="0.123" MaterialId="human" Position="0.0095,0.0628"/>
        <Shape Id="2" Type="disk" Radius="0.1285" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.123" MaterialId="human" Position="0.0095,-0.0628"/>
        <Shape Id="4" Type="disk" Radius="0.0894" MaterialId="human" Position="-0.017,-0.1431"/>
    </Agent>
    <Agent Type="pedestrian" Id="9" Mass="65.371" MomentOfInertia="1.0397" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,0.1341"/>
        <Shape Id="1" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,0.0589"/>
        <Shape Id="2" Type="disk" Radius="0.1205" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,-0.0589"/>
        <Shape Id="4" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,-0.1341"/>
    </Agent>
    <Agent Type="pedestrian" Id="10" Mass="90.864" MomentOfInertia="1.9456" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0891" MaterialId="human" Position="-0.017,0.1694"/>
        <Shape Id="1" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0095,0.0744"/>
        <Shape Id="2" Type="disk" Radius="0.128" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0095,-0.0744"/>
        <Shape Id="4" Type="disk" Radius="0.0891" MaterialId="human" Position="-0.017,-0.1694"/>
    </Agent>
    <Agent Type="pedestrian" Id="11" Mass="101.902" MomentOfInertia="2.3398" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1016" MaterialId="human" Position="-0.017,0.1609"/>
        <Shape Id="1" Type="disk" Radius="0.1397" MaterialId="human" Position="0.0095,0.0706"/>
        <Shape Id="2" Type="disk" Radius="0.146" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1397" MaterialId="human" Position="0.0095,-0.0706"/>
        <Shape Id="4" Type="disk" Radius="0.1016" MaterialId="human" Position="-0.017,-0.1609"/>
    </Agent>
    <Agent Type="pedestrian" Id="12" Mass="68.739" MomentOfInertia="1.1148" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,0.1363"/>
        <Shape Id="1" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,0.0598"/>
        <Shape Id="2" Type="disk" Radius="0.121" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,-0.0598"/>
        <Shape Id="4" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,-0.1363"/>
    </Agent>
    <Agent Type="pedestrian" Id="13" Mass="72.88" MomentOfInertia="1.4302" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,0.1641"/>
        <Shape Id="1" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,0.0721"/>
        <Shape Id="2" Type="disk" Radius="0.1205" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,-0.0721"/>
        <Shape Id="4" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,-0.1641"/>
    </Agent>
    <Agent Type="pedestrian" Id="14" Mass="61.109" MomentOfInertia="0.9028" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0814" MaterialId="human" Position="-0.017,0.1281"/>
        <Shape Id="1" Type="disk" Radius="0.112" MaterialId="human" Position="0.0095,0.0562"/>
        <Shape Id="2" Type="disk" Radius="0.117" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.112" MaterialId="human" Position="0.0095,-0.0562"/>
        <Shape Id="4" Type="disk" Radius="0.0814" MaterialId="human" Position="-0.017,-0.1281"/>
    </Agent>
    <Agent Type="pedestrian" Id="15" Mass="76.857" MomentOfInertia="1.4498" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.095" MaterialId="human" Position="-0.017,0.1405"/>
        <Shape Id="1" Type="disk" Radius="0.1306" MaterialId="human" Position="0.0095,0.0617"/>
        <Shape Id="2" Type="disk" Radius="0.1365" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1306" MaterialId="human" Position="0.0095,-0.0617"/>
        <Shape Id="4" Type="disk" Radius="0.095" MaterialId="human" Position="-0.017,-0.1405"/>
    </Agent>
    <Agent Type="pedestrian" Id="16" Mass="62.989" MomentOfInertia="1.0143" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0818" MaterialId="human" Position="-0.017,0.1392"/>
        <Shape Id="1" Type="disk" Radius="0.1124" MaterialId="human" Position="0.0095,0.0611"/>
        <Shape Id="2" Type="disk" Radius="0.1175" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1124" MaterialId="human" Position="0.0095,-0.0611"/>
        <Shape Id="4" Type="disk" Radius="0.0818" MaterialId="human" Position="-0.017,-0.1392"/>
    </Agent>
    <Agent Type="pedestrian" Id="17" Mass="89.27" MomentOfInertia="1.7824" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0922" MaterialId="human" Position="-0.017,0.1538"/>
        <Shape Id="1" Type="disk" Radius="0.1268" MaterialId="human" Position="0.0095,0.0675"/>
        <Shape Id="2" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1268" MaterialId="human" Position="0.0095,-0.0675"/>
        <Shape Id="4" Type="disk" Radius="0.0922" MaterialId="human" Position="-0.017,-0.1538"/>
    </Agent>
    <Agent Type="pedestrian" Id="18" Mass="64.509" MomentOfInertia="1.0739" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0828" MaterialId="human" Position="-0.017,0.1422"/>
        <Shape Id="1" Type="disk" Radius="0.1139" MaterialId="human" Position="0.0095,0.0624"/>
        <Shape Id="2" Type="disk" Radius="0.119" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1139" MaterialId="human" Position="0.0095,-0.0624"/>
        <Shape Id="4" Type="disk" Radius="0.0828" MaterialId="human" Position="-0.017,-0.1422"/>
    </Agent>
    <Agent Type="pedestrian" Id="19" Mass="89.625" MomentOfInertia="1.8589" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0954" MaterialId="human" Position="-0.017,0.1546"/>
        <Shape Id="1" Type="disk" Radius="0.1311" MaterialId="human" Position="0.0095,0.0679"/>
        <Shape Id="2" Type="disk" Radius="0.137" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1311" MaterialId="human" Position="0.0095,-0.0679"/>
        <Shape Id="4" Type="disk" Radius="0.0954" MaterialId="human" Position="-0.017,-0.1546"/>
    </Agent>
    <Agent Type="pedestrian" Id="20" Mass="62.302" MomentOfInertia="0.9887" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0755" MaterialId="human" Position="-0.017,0.147"/>
        <Shape Id="1" Type="disk" Radius="0.1038" MaterialId="human" Position="0.0095,0.0645"/>
        <Shape Id="2" Type="disk" Radius="0.1085" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1038" MaterialId="human" Position="0.0095,-0.0645"/>
        <Shape Id="4" Type="disk" Radius="0.0755" MaterialId="human" Position="-0.017,-0.147"/>
    </Agent>
    <Agent Type="pedestrian" Id="21" Mass="105.048" MomentOfInertia="2.6107" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0985" MaterialId="human" Position="-0.017,0.179"/>
        <Shape Id="1" Type="disk" Radius="0.1354" MaterialId="human" Position="0.0095,0.0786"/>
        <Shape Id="2" Type="disk" Radius="0.1415" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1354" MaterialId="human" Position="0.0095,-0.0786"/>
        <Shape Id="4" Type="disk" Radius="0.0985" MaterialId="human" Position="-0.017,-0.179"/>
    </Agent>
    <Agent Type="pedestrian" Id="22" Mass="52.079" MomentOfInertia="0.73" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0752" MaterialId="human" Position="-0.017,0.1313"/>
        <Shape Id="1" Type="disk" Radius="0.1034" MaterialId="human" Position="0.0095,0.0577"/>
        <Shape Id="2" Type="disk" Radius="0.108" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1034" MaterialId="human" Position="0.0095,-0.0577"/>
        <Shape Id="4" Type="disk" Radius="0.0752" MaterialId="human" Position="-0.017,-0.1313"/>
    </Agent>
    <Agent Type="pedestrian" Id="23" Mass="108.123" MomentOfInertia="2.7502" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0943" MaterialId="human" Position="-0.017,0.1892"/>
        <Shape Id="1" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,0.0831"/>
        <Shape Id="2" Type="disk" Radius="0.1355" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,-0.0831"/>
        <Shape Id="4" Type="disk" Radius="0.0943" MaterialId="human" Position="-0.017,-0.1892"/>
    </Agent>
    <Agent Type="pedestrian" Id="24" Mass="112.662" MomentOfInertia="2.8366" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0988" MaterialId="human" Position="-0.017,0.1807"/>
        <Shape Id="1" Type="disk" Radius="0.1359" MaterialId="human" Position="0.0095,0.0793"/>
        <Shape Id="2" Type="disk" Radius="0.142" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1359" MaterialId="human" Position="0.0095,-0.0793"/>
        <Shape Id="4" Type="disk" Radius="0.0988" MaterialId="human" Position="-0.017,-0.1807"/>
    </Agent>
    <Agent Type="pedestrian" Id="25" Mass="105.21" MomentOfInertia="2.57" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0978" MaterialId="human" Position="-0.017,0.1772"/>
        <Shape Id="1" Type="disk" Radius="0.1345" MaterialId="human" Position="0.0095,0.0778"/>
        <Shape Id="2" Type="disk" Radius="0.1405" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1345" MaterialId="human" Position="0.0095,-0.0778"/>
        <Shape Id="4" Type="disk" Radius="0.0978" MaterialId="human" Position="-0.017,-0.1772"/>
    </Agent>
    <Agent Type="pedestrian" Id="26" Mass="69.175" MomentOfInertia="1.2964" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.095" MaterialId="human" Position="-0.017,0.1395"/>
        <Shape Id="1" Type="disk" Radius="0.1306" MaterialId="human" Position="0.0095,0.0612"/>
        <Shape Id="2" Type="disk" Radius="0.1365" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1306" MaterialId="human" Position="0.0095,-0.0612"/>
        <Shape Id="4" Type="disk" Radius="0.095" MaterialId="human" Position="-0.017,-0.1395"/>
    </Agent>
    <Agent Type="pedestrian" Id="27" Mass="52.598" MomentOfInertia="0.8817" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,0.1392"/>
        <Shape Id="1" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0095,0.0611"/>
        <Shape Id="2" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0095,-0.0611"/>
        <Shape Id="4" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,-0.1392"/>
    </Agent>
    <Agent Type="pedestrian" Id="28" Mass="80.181" MomentOfInertia="1.4988" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0797" MaterialId="human" Position="-0.017,0.1633"/>
        <Shape Id="1" Type="disk" Radius="0.1096" MaterialId="human" Position="0.0095,0.0717"/>
        <Shape Id="2" Type="disk" Radius="0.1145" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1096" MaterialId="human" Position="0.0095,-0.0717"/>
        <Shape Id="4" Type="disk" Radius="0.0797" MaterialId="human" Position="-0.017,-0.1633"/>
    </Agent>
    <Agent Type="pedestrian" Id="29" Mass="68.183" MomentOfInertia="1.0986" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0811" MaterialId="human" Position="-0.017,0.1404"/>
        <Shape Id="1" Type="disk" Radius="0.1115" MaterialId="human" Position="0.0095,0.0616"/>
        <Shape Id="2" Type="disk" Radius="0.1165" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1115" MaterialId="human" Position="0.0095,-0.0616"/>
        <Shape Id="4" Type="disk" Radius="0.0811" MaterialId="human" Position="-0.017,-0.1404"/>
    </Agent>
    <Agent Type="pedestrian" Id="30" Mass="75.337" MomentOfInertia="1.4121" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,0.147"/>
        <Shape Id="1" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,0.0645"/>
        <Shape Id="2" Type="disk" Radius="0.13" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,-0.0645"/>
        <Shape Id="4" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,-0.147"/>
    </Agent>
    <Agent Type="pedestrian" Id="31" Mass="74.536" MomentOfInertia="1.4482" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,0.1568"/>
        <Shape Id="1" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0095,0.0688"/>
        <Shape Id="2" Type="disk" Radius="0.126" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0095,-0.0688"/>
        <Shape Id="4" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,-0.1568"/>
    </Agent>
    <Agent Type="pedestrian" Id="32" Mass="60.626" MomentOfInertia="1.033" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,0.1382"/>
        <Shape Id="1" Type="disk" Radius="0.1201" MaterialId="human" Position="0.0095,0.0606"/>
        <Shape Id="2" Type="disk" Radius="0.1255" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1201" MaterialId="human" Position="0.0095,-0.0606"/>
        <Shape Id="4" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,-0.1382"/>
    </Agent>
    <Agent Type="pedestrian" Id="33" Mass="88.36" MomentOfInertia="1.992" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,0.182"/>
        <Shape Id="1" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0095,0.0799"/>
        <Shape Id="2" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0095,-0.0799"/>
        <Shape Id="4" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,-0.182"/>
    </Agent>
    <Agent Type="pedestrian" Id="34" Mass="51.517" MomentOfInertia="0.6854" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0741" MaterialId="human" Position="-0.017,0.1264"/>
        <Shape Id="1" Type="disk" Radius="0.1019" MaterialId="human" Position="0.0095,0.0555"/>
        <Shape Id="2" Type="disk" Radius="0.1065" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1019" MaterialId="human" Position="0.0095,-0.0555"/>
        <Shape Id="4" Type="disk" Radius="0.0741" MaterialId="human" Position="-0.017,-0.1264"/>
    </Agent>
    <Agent Type="pedestrian" Id="35" Mass="58.621" MomentOfInertia="0.848" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0734" MaterialId="human" Position="-0.017,0.1381"/>
        <Shape Id="1" Type="disk" Radius="0.101" MaterialId="human" Position="0.0095,0.0606"/>
        <Shape Id="2" Type="disk" Radius="0.1055" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.101" MaterialId="human" Position="0.0095,-0.0606"/>
        <Shape Id="4" Type="disk" Radius="0.0734" MaterialId="human" Position="-0.017,-0.1381"/>
    </Agent>
    <Agent Type="pedestrian" Id="36" Mass="60.448" MomentOfInertia="0.8945" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0818" MaterialId="human" Position="-0.017,0.1277"/>
        <Shape Id="1" Type="disk" Radius="0.1124" MaterialId="human" Position="0.0095,0.0561"/>
        <Shape Id="2" Type="disk" Radius="0.1175" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1124" MaterialId="human" Position="0.0095,-0.0561"/>
        <Shape Id="4" Type="disk" Radius="0.0818" MaterialId="human" Position="-0.017,-0.1277"/>
    </Agent>
    <Agent Type="pedestrian" Id="37" Mass="75.167" MomentOfInertia="1.34" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0898" MaterialId="human" Position="-0.017,0.1407"/>
        <Shape Id="1" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0095,0.0618"/>
        <Shape Id="2" Type="disk" Radius="0.129" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0095,-0.0618"/>
        <Shape Id="4" Type="disk" Radius="0.0898" MaterialId="human" Position="-0.017,-0.1407"/>
    </Agent>
    <Agent Type="pedestrian" Id="38" Mass="60.857" MomentOfInertia="0.9966" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0832" MaterialId="human" Position="-0.017,0.1393"/>
        <Shape Id="1" Type="disk" Radius="0.1144" MaterialId="human" Position="0.0095,0.0612"/>
        <Shape Id="2" Type="disk" Radius="0.1195" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1144" MaterialId="human" Position="0.0095,-0.0612"/>
        <Shape Id="4" Type="disk" Radius="0.0832" MaterialId="human" Position="-0.017,-0.1393"/>
    </Agent>
    <Agent Type="pedestrian" Id="39" Mass="106.821" MomentOfInertia="2.5212" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1009" MaterialId="human" Position="-0.017,0.1666"/>
        <Shape Id="1" Type="disk" Radius="0.1388" MaterialId="human" Position="0.0095,0.0731"/>
        <Shape Id="2" Type="disk" Radius="0.145" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1388" MaterialId="human" Position="0.0095,-0.0731"/>
        <Shape Id="4" Type="disk" Radius="0.1009" MaterialId="human" Position="-0.017,-0.1666"/>
    </Agent>
</Agents>
