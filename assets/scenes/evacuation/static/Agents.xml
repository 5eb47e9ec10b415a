<?xml version="1.0" encoding="utf-8"?>
<Agents>
    <Agent Type="pedestrian" Id="0" Mass="90.529" MomentOfInertia="2.0603" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0901" MaterialId="human" Position="-0.017,0.1774"/>
        <Shape Id="1" Type="disk" Radius="0.1239" MaterialId="human" Position="0.0095,0.0779"/>
        <Shape Id="2" Type="disk" Radius="0.1295" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1239" MaterialId="human" Position="0.0095,-0.0779"/>
        <Shape Id="4" Type="disk" Radius="0.0901" MaterialId="human" Position="-0.017,-0.1774"/>
    </Agent>
    <Agent Type="pedestrian" Id="1" Mass="59.113" MomentOfInertia="0.8619" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0818" MaterialId="human" Position="-0.017,0.1257"/>
        <Shape Id="1" Type="disk" Radius="0.1124" MaterialId="human" Position="0.0095,0.0552"/>
        <Shape Id="2" Type="disk" Radius="0.1175" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1124" MaterialId="human" Position="0.0095,-0.0552"/>
        <Shape Id="4" Type="disk" Radius="0.0818" MaterialId="human" Position="-0.017,-0.1257"/>
    </Agent>
    <Agent Type="pedestrian" Id="2" Mass="66.418" MomentOfInertia="1.172" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0898" MaterialId="human" Position="-0.017,0.1392"/>
        <Shape Id="1" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0095,0.0611"/>
        <Shape Id="2" Type="disk" Radius="0.129" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0095,-0.0611"/>
        <Shape Id="4" Type="disk" Radius="0.0898" MaterialId="human" Position="-0.017,-0.1392"/>
    </Agent>
    <Agent Type="pedestrian" Id="3" Mass="108.059" MomentOfInertia="2.7857" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1051" MaterialId="human" Position="-0.017,0.1749"/>
        <Shape Id="1" Type="disk" Radius="0.1445" MaterialId="human" Position="0.0095,0.0768"/>
        <Shape Id="2" Type="disk" Radius="0.151" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1445" MaterialId="human" Position="0.0095,-0.0768"/>
        <Shape Id="4" Type="disk" Radius="0.1051" MaterialId="human" Position="-0.017,-0.1749"/>
    </Agent>
    <Agent Type="pedestrian" Id="4" Mass="54.393" MomentOfInertia="0.73" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0734" MaterialId="human" Position="-0.017,0.1286"/>
        <Shape Id="1" Type="disk" Radius="0.101" MaterialId="human" Position="0.0095,0.0564"/>
        <Shape Id="2" Type="disk" Radius="0.1055" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.101" MaterialId="human" Position="0.0095,-0.0564"/>
        <Shape Id="4" Type="disk" Radius="0.0734" MaterialId="human" Position="-0.017,-0.1286"/>
    </Agent>
    <Agent Type="pedestrian" Id="5" Mass="54.246" MomentOfInertia="0.8038" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0706" MaterialId="human" Position="-0.017,0.1454"/>
        <Shape Id="1" Type="disk" Radius="0.0971" MaterialId="human" Position="0.0095,0.0638"/>
        <Shape Id="2" Type="disk" Radius="0.1015" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0971" MaterialId="human" Position="0.0095,-0.0638"/>
        <Shape Id="4" Type="disk" Radius="0.0706" MaterialId="human" Position="-0.017,-0.1454"/>
    </Agent>
    <Agent Type="pedestrian" Id="6" Mass="86.223" MomentOfInertia="1.5289" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,0.1543"/>
        <Shape Id="1" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,0.0677"/>
        <Shape Id="2" Type="disk" Radius="0.116" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,-0.0677"/>
        <Shape Id="4" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,-0.1543"/>
    </Agent>
    <Agent Type="pedestrian" Id="7" Mass="63.374" MomentOfInertia="0.9689" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0727" MaterialId="human" Position="-0.017,0.1463"/>
        <Shape Id="1" Type="disk" Radius="0.1" MaterialId="human" Position="0.0095,0.0642"/>
        <Shape Id="2" Type="disk" Radius="0.1045" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1" MaterialId="human" Position="0.0095,-0.0642"/>
        <Shape Id="4" Type="disk" Radius="0.0727" MaterialId="human" Position="-0.017,-0.1463"/>
    </Agent>
    <Agent Type="pedestrian" Id="8" Mass="86.767" MomentOfInertia="1.966" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0936" MaterialId="human" Position="-0.017,0.1714"/>
        <Shape Id="1" Type="disk" Radius="0.1287" MaterialId="human" Position="0.0095,0.0752"/>
        <Shape Id="2" Type="disk" Radius="0.1345" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1287" MaterialId="human" Position="0.0095,-0.0752"/>
        <Shape Id="4" Type="disk" Radius="0.0936" MaterialId="human" Position="-0.017,-0.1714"/>
    </Agent>
    <Agent Type="pedestrian" Id="9" Mass="60.051" MomentOfInertia="0.8742" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0731" MaterialId="human" Position="-0.017,0.1394"/>
        <Shape Id="1" Type="disk" Radius="0.1005" MaterialId="human" Position="0.0095,0.0612"/>
        <Shape Id="2" Type="disk" Radius="0.105" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1005" MaterialId="human" Position="0.0095,-0.0612"/>
        <Shape Id="4" Type="disk" Radius="0.0731" MaterialId="human" Position="-0.017,-0.1394"/>
    </Agent>
    <Agent Type="pedestrian" Id="10" Mass="73.45" MomentOfInertia="1.4356" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0901" MaterialId="human" Position="-0.017,0.1539"/>
        <Shape Id="1" Type="disk" Radius="0.1239" MaterialId="human" Position="0.0095,0.0675"/>
        <Shape Id="2" Type="disk" Radius="0.1295" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1239" MaterialId="human" Position="0.0095,-0.0675"/>
        <Shape Id="4" Type="disk" Radius="0.0901" MaterialId="human" Position="-0.017,-0.1539"/>
    </Agent>
    <Agent Type="pedestrian" Id="11" Mass="62.379" MomentOfInertia="1.0887" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0793" MaterialId="human" Position="-0.017,0.1542"/>
        <Shape Id="1" Type="disk" Radius="0.1091" MaterialId="human" Position="0.0095,0.0677"/>
        <Shape Id="2" Type="disk" Radius="0.114" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1091" MaterialId="human" Position="0.0095,-0.0677"/>
        <Shape Id="4" Type="disk" Radius="0.0793" MaterialId="human" Position="-0.017,-0.1542"/>
    </Agent>
    <Agent Type="pedestrian" Id="12" Mass="38.59" MomentOfInertia="0.4975" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0786" MaterialId="human" Position="-0.017,0.1149"/>
        <Shape Id="1" Type="disk" Radius="0.1081" MaterialId="human" Position="0.0095,0.0504"/>
        <Shape Id="2" Type="disk" Radius="0.113" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1081" MaterialId="human" Position="0.0095,-0.0504"/>
        <Shape Id="4" Type="disk" Radius="0.0786" MaterialId="human" Position="-0.017,-0.1149"/>
    </Agent>
    <Agent Type="pedestrian" Id="13" Mass="75.435" MomentOfInertia="1.4579" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0954" MaterialId="human" Position="-0.017,0.1436"/>
        <Shape Id="1" Type="disk" Radius="0.1311" MaterialId="human" Position="0.0095,0.0631"/>
        <Shape Id="2" Type="disk" Radius="0.137" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1311" MaterialId="human" Position="0.0095,-0.0631"/>
        <Shape Id="4" Type="disk" Radius="0.0954" MaterialId="human" Position="-0.017,-0.1436"/>
    </Agent>
    <Agent Type="pedestrian" Id="14" Mass="77.944" MomentOfInertia="1.3681" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.087" MaterialId="human" Position="-0.017,0.143"/>
        <Shape Id="1" Type="disk" Radius="0.1196" MaterialId="human" Position="0.0095,0.0628"/>
        <Shape Id="2" Type="disk" Radius="0.125" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1196" MaterialId="human" Position="0.0095,-0.0628"/>
        <Shape Id="4" Type="disk" Radius="0.087" MaterialId="human" Position="-0.017,-0.143"/>
    </Agent>
    <Agent Type="pedestrian" Id="15" Mass="90.802" MomentOfInertia="1.9193" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0919" MaterialId="human" Position="-0.017,0.1631"/>
        <Shape Id="1" Type="disk" Radius="0.1263" MaterialId="human" Position="0.0095,0.0716"/>
        <Shape Id="2" Type="disk" Radius="0.132" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1263" MaterialId="human" Position="0.0095,-0.0716"/>
        <Shape Id="4" Type="disk" Radius="0.0919" MaterialId="human" Position="-0.017,-0.1631"/>
    </Agent>
    <Agent Type="pedestrian" Id="16" Mass="47.009" MomentOfInertia="0.679" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0783" MaterialId="human" Position="-0.017,0.1302"/>
        <Shape Id="1" Type="disk" Radius="0.1077" MaterialId="human" Position="0.0095,0.0572"/>
        <Shape Id="2" Type="disk" Radius="0.1125" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1077" MaterialId="human" Position="0.0095,-0.0572"/>
        <Shape Id="4" Type="disk" Radius="0.0783" MaterialId="human" Position="-0.017,-0.1302"/>
    </Agent>
    <Agent Type="pedestrian" Id="17" Mass="85.89" MomentOfInertia="1.8743" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0971" MaterialId="human" Position="-0.017,0.1599"/>
        <Shape Id="1" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0095,0.0702"/>
        <Shape Id="2" Type="disk" Radius="0.1395" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0095,-0.0702"/>
        <Shape Id="4" Type="disk" Radius="0.0971" MaterialId="human" Position="-0.017,-0.1599"/>
    </Agent>
    <Agent Type="pedestrian" Id="18" Mass="55.636" MomentOfInertia="0.7531" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0699" MaterialId="human" Position="-0.017,0.1351"/>
        <Shape Id="1" Type="disk" Radius="0.0962" MaterialId="human" Position="0.0095,0.0593"/>
        <Shape Id="2" Type="disk" Radius="0.1005" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0962" MaterialId="human" Position="0.0095,-0.0593"/>
        <Shape Id="4" Type="disk" Radius="0.0699" MaterialId="human" Position="-0.017,-0.1351"/>
    </Agent>
    <Agent Type="pedestrian" Id="19" Mass="62.483" MomentOfInertia="0.9388" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0811" MaterialId="human" Position="-0.017,0.1309"/>
        <Shape Id="1" Type="disk" Radius="0.1115" MaterialId="human" Position="0.0095,0.0575"/>
        <Shape Id="2" Type="disk" Radius="0.1165" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1115" MaterialId="human" Position="0.0095,-0.0575"/>
        <Shape Id="4" Type="disk" Radius="0.0811" MaterialId="human" Position="-0.017,-0.1309"/>
    </Agent>
    <Agent Type="pedestrian" Id="20" Mass="76.515" MomentOfInertia="1.3112" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0741" MaterialId="human" Position="-0.017,0.1594"/>
        <Shape Id="1" Type="disk" Radius="0.1019" MaterialId="human" Position="0.0095,0.07"/>
        <Shape Id="2" Type="disk" Radius="0.1065" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1019" MaterialId="human" Position="0.0095,-0.07"/>
        <Shape Id="4" Type="disk" Radius="0.0741" MaterialId="human" Position="-0.017,-0.1594"/>
    </Agent>
    <Agent Type="pedestrian" Id="21" Mass="101.657" MomentOfInertia="2.4126" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0964" MaterialId="human" Position="-0.017,0.1746"/>
        <Shape Id="1" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0095,0.0767"/>
        <Shape Id="2" Type="disk" Radius="0.1385" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0095,-0.0767"/>
        <Shape Id="4" Type="disk" Radius="0.0964" MaterialId="human" Position="-0.017,-0.1746"/>
    </Agent>
    <Agent Type="pedestrian" Id="22" Mass="85.659" MomentOfInertia="1.8071" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0922" MaterialId="human" Position="-0.017,0.1623"/>
        <Shape Id="1" Type="disk" Radius="0.1268" MaterialId="human" Position="0.0095,0.0712"/>
        <Shape Id="2" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1268" MaterialId="human" Position="0.0095,-0.0712"/>
        <Shape Id="4" Type="disk" Radius="0.0922" MaterialId="human" Position="-0.017,-0.1623"/>
    </Agent>
    <Agent Type="pedestrian" Id="23" Mass="72.747" MomentOfInertia="1.2357" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,0.1428"/>
        <Shape Id="1" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,0.0627"/>
        <Shape Id="2" Type="disk" Radius="0.121" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,-0.0627"/>
        <Shape Id="4" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,-0.1428"/>
    </Agent>
    <Agent Type="pedestrian" Id="24" Mass="70.629" MomentOfInertia="1.2282" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,0.1439"/>
        <Shape Id="1" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,0.0632"/>
        <Shape Id="2" Type="disk" Radius="0.123" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,-0.0632"/>
        <Shape Id="4" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,-0.1439"/>
    </Agent>
    <Agent Type="pedestrian" Id="25" Mass="72.927" MomentOfInertia="1.1776" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0752" MaterialId="human" Position="-0.017,0.1498"/>
        <Shape Id="1" Type="disk" Radius="0.1034" MaterialId="human" Position="0.0095,0.0658"/>
        <Shape Id="2" Type="disk" Radius="0.108" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1034" MaterialId="human" Position="0.0095,-0.0658"/>
        <Shape Id="4" Type="disk" Radius="0.0752" MaterialId="human" Position="-0.017,-0.1498"/>
    </Agent>
    <Agent Type="pedestrian" Id="26" Mass="58.701" MomentOfInertia="0.9051" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0759" MaterialId="human" Position="-0.017,0.1426"/>
        <Shape Id="1" Type="disk" Radius="0.1043" MaterialId="human" Position="0.0095,0.0626"/>
        <Shape Id="2" Type="disk" Radius="0.109" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1043" MaterialId="human" Position="0.0095,-0.0626"/>
        <Shape Id="4" Type="disk" Radius="0.0759" MaterialId="human" Position="-0.017,-0.1426"/>
    </Agent>
    <Agent Type="pedestrian" Id="27" Mass="72.461" MomentOfInertia="1.3756" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0978" MaterialId="human" Position="-0.017,0.1367"/>
        <Shape Id="1" Type="disk" Radius="0.1345" MaterialId="human" Position="0.0095,0.06"/>
        <Shape Id="2" Type="disk" Radius="0.1405" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1345" MaterialId="human" Position="0.0095,-0.06"/>
        <Shape Id="4" Type="disk" Radius="0.0978" MaterialId="human" Position="-0.017,-0.1367"/>
    </Agent>
    <Agent Type="pedestrian" Id="28" Mass="114.554" MomentOfInertia="3.5849" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1148" MaterialId="human" Position="-0.017,0.1947"/>
        <Shape Id="1" Type="disk" Radius="0.1579" MaterialId="human" Position="0.0095,0.0855"/>
        <Shape Id="2" Type="disk" Radius="0.165" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1579" MaterialId="human" Position="0.0095,-0.0855"/>
        <Shape Id="4" Type="disk" Radius="0.1148" MaterialId="human" Position="-0.017,-0.1947"/>
    </Agent>
    <Agent Type="pedestrian" Id="29" Mass="69.644" MomentOfInertia="1.2377" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,0.1551"/>
        <Shape Id="1" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,0.0681"/>
        <Shape Id="2" Type="disk" Radius="0.1155" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,-0.0681"/>
        <Shape Id="4" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,-0.1551"/>
    </Agent>
    <Agent Type="pedestrian" Id="30" Mass="88.409" MomentOfInertia="2.0041" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1093" MaterialId="human" Position="-0.017,0.1457"/>
        <Shape Id="1" Type="disk" Radius="0.1502" MaterialId="human" Position="0.0095,0.064"/>
        <Shape Id="2" Type="disk" Radius="0.157" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1502" MaterialId="human" Position="0.0095,-0.064"/>
        <Shape Id="4" Type="disk" Radius="0.1093" MaterialId="human" Position="-0.017,-0.1457"/>
    </Agent>
    <Agent Type="pedestrian" Id="31" Mass="82.952" MomentOfInertia="1.7774" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0912" MaterialId="human" Position="-0.017,0.1663"/>
        <Shape Id="1" Type="disk" Radius="0.1254" MaterialId="human" Position="0.0095,0.073"/>
        <Shape Id="2" Type="disk" Radius="0.131" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1254" MaterialId="human" Position="0.0095,-0.073"/>
        <Shape Id="4" Type="disk" Radius="0.0912" MaterialId="human" Position="-0.017,-0.1663"/>
    </Agent>
    <Agent Type="pedestrian" Id="32" Mass="62.154" MomentOfInertia="1.0763" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0901" MaterialId="human" Position="-0.017,0.1359"/>
        <Shape Id="1" Type="disk" Radius="0.1239" MaterialId="human" Position="0.0095,0.0596"/>
        <Shape Id="2" Type="disk" Radius="0.1295" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1239" MaterialId="human" Position="0.0095,-0.0596"/>
        <Shape Id="4" Type="disk" Radius="0.0901" MaterialId="human" Position="-0.017,-0.1359"/>
    </Agent>
    <Agent Type="pedestrian" Id="33" Mass="65.253" MomentOfInertia="1.2051" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.096" MaterialId="human" Position="-0.017,0.1355"/>
        <Shape Id="1" Type="disk" Radius="0.1321" MaterialId="human" Position="0.0095,0.0595"/>
        <Shape Id="2" Type="disk" Radius="0.138" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1321" MaterialId="human" Position="0.0095,-0.0595"/>
        <Shape Id="4" Type="disk" Radius="0.096" MaterialId="human" Position="-0.017,-0.1355"/>
    </Agent>
    <Agent Type="pedestrian" Id="34" Mass="86.195" MomentOfInertia="1.8053" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,0.1687"/>
        <Shape Id="1" Type="disk" Radius="0.1201" MaterialId="human" Position="0.0095,0.074"/>
        <Shape Id="2" Type="disk" Radius="0.1255" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1201" MaterialId="human" Position="0.0095,-0.074"/>
        <Shape Id="4" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,-0.1687"/>
    </Agent>
    <Agent Type="pedestrian" Id="35" Mass="76.939" MomentOfInertia="1.4993" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0818" MaterialId="human" Position="-0.017,0.1662"/>
        <Shape Id="1" Type="disk" Radius="0.1124" MaterialId="human" Position="0.0095,0.073"/>
        <Shape Id="2" Type="disk" Radius="0.1175" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1124" MaterialId="human" Position="0.0095,-0.073"/>
        <Shape Id="4" Type="disk" Radius="0.0818" MaterialId="human" Position="-0.017,-0.1662"/>
    </Agent>
    <Agent Type="pedestrian" Id="36" Mass="81.088" MomentOfInertia="1.516" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0776" MaterialId="human" Position="-0.017,0.1664"/>
        <Shape Id="1" Type="disk" Radius="0.1067" MaterialId="human" Position="0.0095,0.073"/>
        <Shape Id="2" Type="disk" Radius="0.1115" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1067" MaterialId="human" Position="0.0095,-0.073"/>
        <Shape Id="4" Type="disk" Radius="0.0776" MaterialId="human" Position="-0.017,-0.1664"/>
    </Agent>
    <Agent Type="pedestrian" Id="37" Mass="72.647" MomentOfInertia="1.3604" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0759" MaterialId="human" Position="-0.017,0.1691"/>
        <Shape Id="1" Type="disk" Radius="0.1043" MaterialId="human" Position="0.0095,0.0743"/>
        <Shape Id="2" Type="disk" Radius="0.109" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1043" MaterialId="human" Position="0.0095,-0.0743"/>
        <Shape Id="4" Type="disk" Radius="0.0759" MaterialId="human" Position="-0.017,-0.1691"/>
    </Agent>
    <Agent Type="pedestrian" Id="38" Mass="60.161" MomentOfInertia="1.0775" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0908" MaterialId="human" Position="-0.017,0.1397"/>
        <Shape Id="1" Type="disk" Radius="0.1249" MaterialId="human" Position="0.0095,0.0613"/>
        <Shape Id="2" Type="disk" Radius="0.1305" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1249" MaterialId="human" Position="0.0095,-0.0613"/>
        <Shape Id="4" Type="disk" Radius="0.0908" MaterialId="human" Position="-0.017,-0.1397"/>
    </Agent>
    <Agent Type="pedestrian" Id="39" Mass="59.688" MomentOfInertia="0.9506" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0783" MaterialId="human" Position="-0.017,0.1432"/>
        <Shape Id="1" Type="disk" Radius="0.1077" MaterialId="human" Position="0.0095,0.0629"/>
        <Shape Id="2" Type="disk" Radius="0.1125" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1077" MaterialId="human" Position="0.0095,-0.0629"/>
        <Shape Id="4" Type="disk" Radius="0.0783" MaterialId="human" Position="-0.017,-0.1432"/>
    </Agent>
    <Agent Type="pedestrian" Id="40" Mass="83.827" MomentOfInertia="1.6378" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0971" MaterialId="human" Position="-0.017,0.1424"/>
        <Shape Id="1" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0095,0.0625"/>
        <Shape Id="2" Type="disk" Radius="0.1395" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0095,-0.0625"/>
        <Shape Id="4" Type="disk" Radius="0.0971" MaterialId="human" Position="-0.017,-0.1424"/>
    </Agent>
    <Agent Type="pedestrian" Id="41" Mass="103.995" MomentOfInertia="2.4789" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1044" MaterialId="human" Position="-0.017,0.1626"/>
        <Shape Id="1" Type="disk" Radius="0.1435" MaterialId="human" Position="0.0095,0.0714"/>
        <Shape Id="2" Type="disk" Radius="0.15" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1435" MaterialId="human" Position="0.0095,-0.0714"/>
        <Shape Id="4" Type="disk" Radius="0.1044" MaterialId="human" Position="-0.017,-0.1626"/>
    </Agent>
    <Agent Type="pedestrian" Id="42" Mass="74.264" MomentOfInertia="1.4192" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0811" MaterialId="human" Position="-0.017,0.1644"/>
        <Shape Id="1" Type="disk" Radius="0.1115" MaterialId="human" Position="0.0095,0.0722"/>
        <Shape Id="2" Type="disk" Radius="0.1165" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1115" MaterialId="human" Position="0.0095,-0.0722"/>
        <Shape Id="4" Type="disk" Radius="0.0811" MaterialId="human" Position="-0.017,-0.1644"/>
    </Agent>
    <Agent Type="pedestrian" Id="43" Mass="65.98" MomentOfInertia="1.11" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,0.1397"/>
        <Shape Id="1" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0095,0.0613"/>
        <Shape Id="2" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0095,-0.0613"/>
        <Shape Id="4" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,-0.1397"/>
    </Agent>
    <Agent Type="pedestrian" Id="44" Mass="56.32" MomentOfInertia="0.9101" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,0.1358"/>
        <Shape Id="1" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,0.0596"/>
        <Shape Id="2" Type="disk" Radius="0.121" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,-0.0596"/>
        <Shape Id="4" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,-0.1358"/>
    </Agent>
    <Agent Type="pedestrian" Id="45" Mass="80.314" MomentOfInertia="1.6492" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0901" MaterialId="human" Position="-0.017,0.1614"/>
        <Shape Id="1" Type="disk" Radius="0.1239" MaterialId="human" Position="0.0095,0.0708"/>
        <Shape Id="2" Type="disk" Radius="0.1295" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1239" MaterialId="human" Position="0.0095,-0.0708"/>
        <Shape Id="4" Type="disk" Radius="0.0901" MaterialId="human" Position="-0.017,-0.1614"/>
    </Agent>
    <Agent Type="pedestrian" Id="46" Mass="80.269" MomentOfInertia="1.6657" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0947" MaterialId="human" Position="-0.017,0.1558"/>
        <Shape Id="1" Type="disk" Radius="0.1302" MaterialId="human" Position="0.0095,0.0684"/>
        <Shape Id="2" Type="disk" Radius="0.136" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1302" MaterialId="human" Position="0.0095,-0.0684"/>
        <Shape Id="4" Type="disk" Radius="0.0947" MaterialId="human" Position="-0.017,-0.1558"/>
    </Agent>
    <Agent Type="pedestrian" Id="47" Mass="77.689" MomentOfInertia="1.5881" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0933" MaterialId="human" Position="-0.017,0.1557"/>
        <Shape Id="1" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,0.0684"/>
        <Shape Id="2" Type="disk" Radius="0.134" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,-0.0684"/>
        <Shape Id="4" Type="disk" Radius="0.0933" MaterialId="human" Position="-0.017,-0.1557"/>
    </Agent>
    <Agent Type="pedestrian" Id="48" Mass="52.561" MomentOfInertia="0.795" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0912" MaterialId="human" Position="-0.017,0.1143"/>
        <Shape Id="1" Type="disk" Radius="0.1254" MaterialId="human" Position="0.0095,0.0502"/>
        <Shape Id="2" Type="disk" Radius="0.131" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1254" MaterialId="human" Position="0.0095,-0.0502"/>
        <Shape Id="4" Type="disk" Radius="0.0912" MaterialId="human" Position="-0.017,-0.1143"/>
    </Agent>
    <Agent Type="pedestrian" Id="49" Mass="88.49" MomentOfInertia="1.76" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,0.1603"/>
        <Shape Id="1" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0095,0.0704"/>
        <Shape Id="2" Type="disk" Radius="0.126" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0095,-0.0704"/>
        <Shape Id="4" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,-0.1603"/>
    </Agent>
    <Agent Type="pedestrian" Id="50" Mass="71.88" MomentOfInertia="1.3019" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,0.1573"/>
        <Shape Id="1" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,0.069"/>
        <Shape Id="2" Type="disk" Radius="0.116" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,-0.069"/>
        <Shape Id="4" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,-0.1573"/>
    </Agent>
    <Agent Type="pedestrian" Id="51" Mass="40.259" MomentOfInertia="0.5286" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0762" MaterialId="human" Position="-0.017,0.1213"/>
        <Shape Id="1" Type="disk" Radius="0.1048" MaterialId="human" Position="0.0095,0.0532"/>
        <Shape Id="2" Type="disk" Radius="0.1095" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1048" MaterialId="human" Position="0.0095,-0.0532"/>
        <Shape Id="4" Type="disk" Radius="0.0762" MaterialId="human" Position="-0.017,-0.1213"/>
    </Agent>
    <Agent Type="pedestrian" Id="52" Mass="64.847" MomentOfInertia="1.074" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0901" MaterialId="human" Position="-0.017,0.1294"/>
        <Shape Id="1" Type="disk" Radius="0.1239" MaterialId="human" Position="0.0095,0.0568"/>
        <Shape Id="2" Type="disk" Radius="0.1295" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1239" MaterialId="human" Position="0.0095,-0.0568"/>
        <Shape Id="4" Type="disk" Radius="0.0901" MaterialId="human" Position="-0.017,-0.1294"/>
    </Agent>
    <Agent Type="pedestrian" Id="53" Mass="68.2" MomentOfInertia="1.1003" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0706" MaterialId="human" Position="-0.017,0.1564"/>
        <Shape Id="1" Type="disk" Radius="0.0971" MaterialId="human" Position="0.0095,0.0686"/>
        <Shape Id="2" Type="disk" Radius="0.1015" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0971" MaterialId="human" Position="0.0095,-0.0686"/>
        <Shape Id="4" Type="disk" Radius="0.0706" MaterialId="human" Position="-0.017,-0.1564"/>
    </Agent>
    <Agent Type="pedestrian" Id="54" Mass="65.263" MomentOfInertia="1.1079" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0849" MaterialId="human" Position="-0.017,0.1416"/>
        <Shape Id="1" Type="disk" Radius="0.1168" MaterialId="human" Position="0.0095,0.0622"/>
        <Shape Id="2" Type="disk" Radius="0.122" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1168" MaterialId="human" Position="0.0095,-0.0622"/>
        <Shape Id="4" Type="disk" Radius="0.0849" MaterialId="human" Position="-0.017,-0.1416"/>
    </Agent>
    <Agent Type="pedestrian" Id="55" Mass="72.618" MomentOfInertia="1.3881" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0943" MaterialId="human" Position="-0.017,0.1437"/>
        <Shape Id="1" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,0.0631"/>
        <Shape Id="2" Type="disk" Radius="0.1355" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,-0.0631"/>
        <Shape Id="4" Type="disk" Radius="0.0943" MaterialId="human" Position="-0.017,-0.1437"/>
    </Agent>
    <Agent Type="pedestrian" Id="56" Mass="74.383" MomentOfInertia="1.4182" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.088" MaterialId="human" Position="-0.017,0.1535"/>
        <Shape Id="1" Type="disk" Radius="0.1211" MaterialId="human" Position="0.0095,0.0674"/>
        <Shape Id="2" Type="disk" Radius="0.1265" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1211" MaterialId="human" Position="0.0095,-0.0674"/>
        <Shape Id="4" Type="disk" Radius="0.088" MaterialId="human" Position="-0.017,-0.1535"/>
    </Agent>
    <Agent Type="pedestrian" Id="57" Mass="71.17" MomentOfInertia="1.2811" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.078" MaterialId="human" Position="-0.017,0.1605"/>
        <Shape Id="1" Type="disk" Radius="0.1072" MaterialId="human" Position="0.0095,0.0705"/>
        <Shape Id="2" Type="disk" Radius="0.112" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1072" MaterialId="human" Position="0.0095,-0.0705"/>
        <Shape Id="4" Type="disk" Radius="0.078" MaterialId="human" Position="-0.017,-0.1605"/>
    </Agent>
    <Agent Type="pedestrian" Id="58" Mass="65.027" MomentOfInertia="0.9646" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0748" MaterialId="human" Position="-0.017,0.1392"/>
        <Shape Id="1" Type="disk" Radius="0.1029" MaterialId="human" Position="0.0095,0.0611"/>
        <Shape Id="2" Type="disk" Radius="0.1075" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1029" MaterialId="human" Position="0.0095,-0.0611"/>
        <Shape Id="4" Type="disk" Radius="0.0748" MaterialId="human" Position="-0.017,-0.1392"/>
    </Agent>
    <Agent Type="pedestrian" Id="59" Mass="93.482" MomentOfInertia="2.1587" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1023" MaterialId="human" Position="-0.017,0.1607"/>
        <Shape Id="1" Type="disk" Radius="0.1407" MaterialId="human" Position="0.0095,0.0705"/>
        <Shape Id="2" Type="disk" Radius="0.147" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1407" MaterialId="human" Position="0.0095,-0.0705"/>
        <Shape Id="4" Type="disk" Radius="0.1023" MaterialId="human" Position="-0.017,-0.1607"/>
    </Agent>
    <Agent Type="pedestrian" Id="60" Mass="84.504" MomentOfInertia="1.8147" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.087" MaterialId="human" Position="-0.017,0.173"/>
        <Shape Id="1" Type="disk" Radius="0.1196" MaterialId="human" Position="0.0095,0.0759"/>
        <Shape Id="2" Type="disk" Radius="0.125" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1196" MaterialId="human" Position="0.0095,-0.0759"/>
        <Shape Id="4" Type="disk" Radius="0.087" MaterialId="human" Position="-0.017,-0.173"/>
    </Agent>
    <Agent Type="pedestrian" Id="61" Mass="73.312" MomentOfInertia="1.2666" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,0.1402"/>
        <Shape Id="1" Type="disk" Radius="0.1201" MaterialId="human" Position="0.0095,0.0615"/>
        <Shape Id="2" Type="disk" Radius="0.1255" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1201" MaterialId="human" Position="0.0095,-0.0615"/>
        <Shape Id="4" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,-0.1402"/>
    </Agent>
    <Agent Type="pedestrian" Id="62" Mass="66.018" MomentOfInertia="1.0119" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0703" MaterialId="human" Position="-0.017,0.1502"/>
        <Shape Id="1" Type="disk" Radius="0.0967" MaterialId="human" Position="0.0095,0.0659"/>
        <Shape Id="2" Type="disk" Radius="0.101" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0967" MaterialId="human" Position="0.0095,-0.0659"/>
        <Shape Id="4" Type="disk" Radius="0.0703" MaterialId="human" Position="-0.017,-0.1502"/>
    </Agent>
    <Agent Type="pedestrian" Id="63" Mass="67.12" MomentOfInertia="1.1705" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0894" MaterialId="human" Position="-0.017,0.1381"/>
        <Shape Id="1" Type="disk" Radius="0.123" MaterialId="human" Position="0.0095,0.0606"/>
        <Shape Id="2" Type="disk" Radius="0.1285" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.123" MaterialId="human" Position="0.0095,-0.0606"/>
        <Shape Id="4" Type="disk" Radius="0.0894" MaterialId="human" Position="-0.017,-0.1381"/>
    </Agent>
    <Agent Type="pedestrian" Id="64" Mass="56.563" MomentOfInertia="0.874" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,0.1353"/>
        <Shape Id="1" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,0.0594"/>
        <Shape Id="2" Type="disk" Radius="0.116" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,-0.0594"/>
        <Shape Id="4" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,-0.1353"/>
    </Agent>
    <Agent Type="pedestrian" Id="65" Mass="61.421" MomentOfInertia="0.8937" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0748" MaterialId="human" Position="-0.017,0.1367"/>
        <Shape Id="1" Type="disk" Radius="0.1029" MaterialId="human" Position="0.0095,0.06"/>
        <Shape Id="2" Type="disk" Radius="0.1075" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1029" MaterialId="human" Position="0.0095,-0.06"/>
        <Shape Id="4" Type="disk" Radius="0.0748" MaterialId="human" Position="-0.017,-0.1367"/>
    </Agent>
    <Agent Type="pedestrian" Id="66" Mass="72.418" MomentOfInertia="1.4927" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0929" MaterialId="human" Position="-0.017,0.1576"/>
        <Shape Id="1" Type="disk" Radius="0.1278" MaterialId="human" Position="0.0095,0.0692"/>
        <Shape Id="2" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1278" MaterialId="human" Position="0.0095,-0.0692"/>
        <Shape Id="4" Type="disk" Radius="0.0929" MaterialId="human" Position="-0.017,-0.1576"/>
    </Agent>
    <Agent Type="pedestrian" Id="67" Mass="60.84" MomentOfInertia="0.9145" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,0.1321"/>
        <Shape Id="1" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,0.058"/>
        <Shape Id="2" Type="disk" Radius="0.1155" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,-0.058"/>
        <Shape Id="4" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,-0.1321"/>
    </Agent>
    <Agent Type="pedestrian" Id="68" Mass="73.917" MomentOfInertia="1.2999" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.096" MaterialId="human" Position="-0.017,0.128"/>
        <Shape Id="1" Type="disk" Radius="0.1321" MaterialId="human" Position="0.0095,0.0562"/>
        <Shape Id="2" Type="disk" Radius="0.138" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1321" MaterialId="human" Position="0.0095,-0.0562"/>
        <Shape Id="4" Type="disk" Radius="0.096" MaterialId="human" Position="-0.017,-0.128"/>
    </Agent>
    <Agent Type="pedestrian" Id="69" Mass="77.209" MomentOfInertia="1.4954" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0912" MaterialId="human" Position="-0.017,0.1508"/>
        <Shape Id="1" Type="disk" Radius="0.1254" MaterialId="human" Position="0.0095,0.0662"/>
        <Shape Id="2" Type="disk" Radius="0.131" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1254" MaterialId="human" Position="0.0095,-0.0662"/>
        <Shape Id="4" Type="disk" Radius="0.0912" MaterialId="human" Position="-0.017,-0.1508"/>
    </Agent>
    <Agent Type="pedestrian" Id="70" Mass="97.67" MomentOfInertia="2.3323" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,0.1845"/>
        <Shape Id="1" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,0.081"/>
        <Shape Id="2" Type="disk" Radius="0.13" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,-0.081"/>
        <Shape Id="4" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,-0.1845"/>
    </Agent>
    <Agent Type="pedestrian" Id="71" Mass="113.517" MomentOfInertia="2.9587" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1058" MaterialId="human" Position="-0.017,0.1757"/>
        <Shape Id="1" Type="disk" Radius="0.1455" MaterialId="human" Position="0.0095,0.0771"/>
        <Shape Id="2" Type="disk" Radius="0.152" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1455" MaterialId="human" Position="0.0095,-0.0771"/>
        <Shape Id="4" Type="disk" Radius="0.1058" MaterialId="human" Position="-0.017,-0.1757"/>
    </Agent>
    <Agent Type="pedestrian" Id="72" Mass="78.224" MomentOfInertia="1.603" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,0.1605"/>
        <Shape Id="1" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,0.0705"/>
        <Shape Id="2" Type="disk" Radius="0.13" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,-0.0705"/>
        <Shape Id="4" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,-0.1605"/>
    </Agent>
    <Agent Type="pedestrian" Id="73" Mass="58.503" MomentOfInertia="0.789" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0745" MaterialId="human" Position="-0.017,0.1275"/>
        <Shape Id="1" Type="disk" Radius="0.1024" MaterialId="human" Position="0.0095,0.056"/>
        <Shape Id="2" Type="disk" Radius="0.107" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1024" MaterialId="human" Position="0.0095,-0.056"/>
        <Shape Id="4" Type="disk" Radius="0.0745" MaterialId="human" Position="-0.017,-0.1275"/>
    </Agent>
    <Agent Type="pedestrian" Id="74" Mass="67.668" MomentOfInertia="1.1454" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0769" MaterialId="human" Position="-0.017,0.1536"/>
        <Shape Id="1" Type="disk" Radius="0.1057" MaterialId="human" Position="0.0095,0.0674"/>
        <Shape Id="2" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1057" MaterialId="human" Position="0.0095,-0.0674"/>
        <Shape Id="4" Type="disk" Radius="0.0769" MaterialId="human" Position="-0.017,-0.1536"/>
    </Agent>
    <Agent Type="pedestrian" Id="75" Mass="66.233" MomentOfInertia="1.1764" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0821" MaterialId="human" Position="-0.017,0.1524"/>
        <Shape Id="1" Type="disk" Radius="0.1129" MaterialId="human" Position="0.0095,0.0669"/>
        <Shape Id="2" Type="disk" Radius="0.118" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1129" MaterialId="human" Position="0.0095,-0.0669"/>
        <Shape Id="4" Type="disk" Radius="0.0821" MaterialId="human" Position="-0.017,-0.1524"/>
    </Agent>
    <Agent Type="pedestrian" Id="76" Mass="70.568" MomentOfInertia="1.2448" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0954" MaterialId="human" Position="-0.017,0.1296"/>
        <Shape Id="1" Type="disk" Radius="0.1311" MaterialId="human" Position="0.0095,0.0569"/>
        <Shape Id="2" Type="disk" Radius="0.137" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1311" MaterialId="human" Position="0.0095,-0.0569"/>
        <Shape Id="4" Type="disk" Radius="0.0954" MaterialId="human" Position="-0.017,-0.1296"/>
    </Agent>
    <Agent Type="pedestrian" Id="77" Mass="93.188" MomentOfInertia="2.1939" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1145" MaterialId="human" Position="-0.017,0.143"/>
        <Shape Id="1" Type="disk" Radius="0.1574" MaterialId="human" Position="0.0095,0.0628"/>
        <Shape Id="2" Type="disk" Radius="0.1645" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1574" MaterialId="human" Position="0.0095,-0.0628"/>
        <Shape Id="4" Type="disk" Radius="0.1145" MaterialId="human" Position="-0.017,-0.143"/>
    </Agent>
    <Agent Type="pedestrian" Id="78" Mass="61.386" MomentOfInertia="0.8439" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0717" MaterialId="human" Position="-0.017,0.1343"/>
        <Shape Id="1" Type="disk" Radius="0.0986" MaterialId="human" Position="0.0095,0.059"/>
        <Shape Id="2" Type="disk" Radius="0.103" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0986" MaterialId="human" Position="0.0095,-0.059"/>
        <Shape Id="4" Type="disk" Radius="0.0717" MaterialId="human" Position="-0.017,-0.1343"/>
    </Agent>
    <Agent Type="pedestrian" Id="79" Mass="63.982" MomentOfInertia="1.0292" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0741" MaterialId="human" Position="-0.017,0.1509"/>
        <Shape Id="1" Type="disk" Radius="0.1019" MaterialId="human" Position="0.0095,0.0662"/>
        <Shape Id="2" Type="disk" Radius="0.1065" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1019" MaterialId="human" Position="0.0095,-0.0662"/>
        <Shape Id="4" Type="disk" Radius="0.0741" MaterialId="human" Position="-0.017,-0.1509"/>
    </Agent>
    <Agent Type="pedestrian" Id="80" Mass="100.826" MomentOfInertia="2.5125" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1002" MaterialId="human" Position="-0.017,0.1768"/>
        <Shape Id="1" Type="disk" Radius="0.1378" MaterialId="human" Position="0.0095,0.0776"/>
        <Shape Id="2" Type="disk" Radius="0.144" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1378" MaterialId="human" Position="0.0095,-0.0776"/>
        <Shape Id="4" Type="disk" Radius="0.1002" MaterialId="human" Position="-0.017,-0.1768"/>
    </Agent>
    <Agent Type="pedestrian" Id="81" Mass="62.493" MomentOfInertia="0.9561" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0818" MaterialId="human" Position="-0.017,0.1322"/>
        <Shape Id="1" Type="disk" Radius="0.1124" MaterialId="human" Position="0.0095,0.058"/>
        <Shape Id="2" Type="disk" Radius="0.1175" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1124" MaterialId="human" Position="0.0095,-0.058"/>
        <Shape Id="4" Type="disk" Radius="0.0818" MaterialId="human" Position="-0.017,-0.1322"/>
    </Agent>
    <Agent Type="pedestrian" Id="82" Mass="87.159" MomentOfInertia="1.8878" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0915" MaterialId="human" Position="-0.017,0.1675"/>
        <Shape Id="1" Type="disk" Radius="0.1258" MaterialId="human" Position="0.0095,0.0735"/>
        <Shape Id="2" Type="disk" Radius="0.1315" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1258" MaterialId="human" Position="0.0095,-0.0735"/>
        <Shape Id="4" Type="disk" Radius="0.0915" MaterialId="human" Position="-0.017,-0.1675"/>
    </Agent>
    <Agent Type="pedestrian" Id="83" Mass="83.712" MomentOfInertia="1.4999" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0797" MaterialId="human" Position="-0.017,0.1573"/>
        <Shape Id="1" Type="disk" Radius="0.1096" MaterialId="human" Position="0.0095,0.0691"/>
        <Shape Id="2" Type="disk" Radius="0.1145" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1096" MaterialId="human" Position="0.0095,-0.0691"/>
        <Shape Id="4" Type="disk" Radius="0.0797" MaterialId="human" Position="-0.017,-0.1573"/>
    </Agent>
    <Agent Type="pedestrian" Id="84" Mass="74.154" MomentOfInertia="1.5463" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0818" MaterialId="human" Position="-0.017,0.1762"/>
        <Shape Id="1" Type="disk" Radius="0.1124" MaterialId="human" Position="0.0095,0.0774"/>
        <Shape Id="2" Type="disk" Radius="0.1175" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1124" MaterialId="human" Position="0.0095,-0.0774"/>
        <Shape Id="4" Type="disk" Radius="0.0818" MaterialId="human" Position="-0.017,-0.1762"/>
    </Agent>
    <Agent Type="pedestrian" Id="85" Mass="73.92" MomentOfInertia="1.4871" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0957" MaterialId="human" Position="-0.017,0.1493"/>
        <Shape Id="1" Type="disk" Radius="0.1316" MaterialId="human" Position="0.0095,0.0655"/>
        <Shape Id="2" Type="disk" Radius="0.1375" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1316" MaterialId="human" Position="0.0095,-0.0655"/>
        <Shape Id="4" Type="disk" Radius="0.0957" MaterialId="human" Position="-0.017,-0.1493"/>
    </Agent>
    <Agent Type="pedestrian" Id="86" Mass="62.815" MomentOfInertia="0.9676" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0766" MaterialId="human" Position="-0.017,0.1414"/>
        <Shape Id="1" Type="disk" Radius="0.1053" MaterialId="human" Position="0.0095,0.0621"/>
        <Shape Id="2" Type="disk" Radius="0.11" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1053" MaterialId="human" Position="0.0095,-0.0621"/>
        <Shape Id="4" Type="disk" Radius="0.0766" MaterialId="human" Position="-0.017,-0.1414"/>
    </Agent>
    <Agent Type="pedestrian" Id="87" Mass="89.438" MomentOfInertia="2.0847" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0947" MaterialId="human" Position="-0.017,0.1743"/>
        <Shape Id="1" Type="disk" Radius="0.1302" MaterialId="human" Position="0.0095,0.0765"/>
        <Shape Id="2" Type="disk" Radius="0.136" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1302" MaterialId="human" Position="0.0095,-0.0765"/>
        <Shape Id="4" Type="disk" Radius="0.0947" MaterialId="human" Position="-0.017,-0.1743"/>
    </Agent>
    <Agent Type="pedestrian" Id="88" Mass="95.713" MomentOfInertia="2.3555" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1051" MaterialId="human" Position="-0.017,0.1669"/>
        <Shape Id="1" Type="disk" Radius="0.1445" MaterialId="human" Position="0.0095,0.0733"/>
        <Shape Id="2" Type="disk" Radius="0.151" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1445" MaterialId="human" Position="0.0095,-0.0733"/>
        <Shape Id="4" Type="disk" Radius="0.1051" MaterialId="human" Position="-0.017,-0.1669"/>
    </Agent>
    <Agent Type="pedestrian" Id="89" Mass="60.308" MomentOfInertia="0.9704" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,0.1329"/>
        <Shape Id="1" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,0.0583"/>
        <Shape Id="2" Type="disk" Radius="0.123" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,-0.0583"/>
        <Shape Id="4" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,-0.1329"/>
    </Agent>
    <Agent Type="pedestrian" Id="90" Mass="102.138" MomentOfInertia="2.1162" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0926" MaterialId="human" Position="-0.017,0.1589"/>
        <Shape Id="1" Type="disk" Radius="0.1273" MaterialId="human" Position="0.0095,0.0698"/>
        <Shape Id="2" Type="disk" Radius="0.133" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1273" MaterialId="human" Position="0.0095,-0.0698"/>
        <Shape Id="4" Type="disk" Radius="0.0926" MaterialId="human" Position="-0.017,-0.1589"/>
    </Agent>
    <Agent Type="pedestrian" Id="91" Mass="82.485" MomentOfInertia="1.6047" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0898" MaterialId="human" Position="-0.017,0.1537"/>
        <Shape Id="1" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0095,0.0675"/>
        <Shape Id="2" Type="disk" Radius="0.129" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0095,-0.0675"/>
        <Shape Id="4" Type="disk" Radius="0.0898" MaterialId="human" Position="-0.017,-0.1537"/>
    </Agent>
    <Agent Type="pedestrian" Id="92" Mass="88.256" MomentOfInertia="1.7956" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0814" MaterialId="human" Position="-0.017,0.1731"/>
        <Shape Id="1" Type="disk" Radius="0.112" MaterialId="human" Position="0.0095,0.076"/>
        <Shape Id="2" Type="disk" Radius="0.117" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.112" MaterialId="human" Position="0.0095,-0.076"/>
        <Shape Id="4" Type="disk" Radius="0.0814" MaterialId="human" Position="-0.017,-0.1731"/>
    </Agent>
    <Agent Type="pedestrian" Id="93" Mass="67.429" MomentOfInertia="1.1367" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0797" MaterialId="human" Position="-0.017,0.1488"/>
        <Shape Id="1" Type="disk" Radius="0.1096" MaterialId="human" Position="0.0095,0.0653"/>
        <Shape Id="2" Type="disk" Radius="0.1145" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1096" MaterialId="human" Position="0.0095,-0.0653"/>
        <Shape Id="4" Type="disk" Radius="0.0797" MaterialId="human" Position="-0.017,-0.1488"/>
    </Agent>
    <Agent Type="pedestrian" Id="94" Mass="68.84" MomentOfInertia="1.0525" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0696" MaterialId="human" Position="-0.017,0.1509"/>
        <Shape Id="1" Type="disk" Radius="0.0957" MaterialId="human" Position="0.0095,0.0662"/>
        <Shape Id="2" Type="disk" Radius="0.1" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0957" MaterialId="human" Position="0.0095,-0.0662"/>
        <Shape Id="4" Type="disk" Radius="0.0696" MaterialId="human" Position="-0.017,-0.1509"/>
    </Agent>
    <Agent Type="pedestrian" Id="95" Mass="60.744" MomentOfInertia="1.1389" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0992" MaterialId="human" Position="-0.017,0.1323"/>
        <Shape Id="1" Type="disk" Radius="0.1364" MaterialId="human" Position="0.0095,0.0581"/>
        <Shape Id="2" Type="disk" Radius="0.1425" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1364" MaterialId="human" Position="0.0095,-0.0581"/>
        <Shape Id="4" Type="disk" Radius="0.0992" MaterialId="human" Position="-0.017,-0.1323"/>
    </Agent>
    <Agent Type="pedestrian" Id="96" Mass="61.894" MomentOfInertia="1.0897" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0922" MaterialId="human" Position="-0.017,0.1348"/>
        <Shape Id="1" Type="disk" Radius="0.1268" MaterialId="human" Position="0.0095,0.0592"/>
        <Shape Id="2" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1268" MaterialId="human" Position="0.0095,-0.0592"/>
        <Shape Id="4" Type="disk" Radius="0.0922" MaterialId="human" Position="-0.017,-0.1348"/>
    </Agent>
    <Agent Type="pedestrian" Id="97" Mass="80.259" MomentOfInertia="1.5077" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,0.1518"/>
        <Shape Id="1" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0095,0.0666"/>
        <Shape Id="2" Type="disk" Radius="0.126" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0095,-0.0666"/>
        <Shape Id="4" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,-0.1518"/>
    </Agent>
    <Agent Type="pedestrian" Id="98" Mass="61.822" MomentOfInertia="0.8752" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,0.1241"/>
        <Shape Id="1" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,0.0545"/>
        <Shape Id="2" Type="disk" Radius="0.1155" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,-0.0545"/>
        <Shape Id="4" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,-0.1241"/>
    </Agent>
    <Agent Type="pedestrian" Id="99" Mass="74.986" MomentOfInertia="1.223" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,0.1313"/>
        <Shape Id="1" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0095,0.0576"/>
        <Shape Id="2" Type="disk" Radius="0.126" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0095,-0.0576"/>
        <Shape Id="4" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,-0.1313"/>
    </Agent>
    <Agent Type="pedestrian" Id="100" Mass="89.247" MomentOfInertia="2.1163" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0988" MaterialId="human" Position="-0.017,0.1707"/>
        <Shape Id="1" Type="disk" Radius="0.1359" MaterialId="human" Position="0.0095,0.0749"/>
        <Shape Id="2" Type="disk" Radius="0.142" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1359" MaterialId="human" Position="0.0095,-0.0749"/>
        <Shape Id="4" Type="disk" Radius="0.0988" MaterialId="human" Position="-0.017,-0.1707"/>
    </Agent>
    <Agent Type="pedestrian" Id="101" Mass="75.233" MomentOfInertia="1.3194" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,0.1406"/>
        <Shape Id="1" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,0.0617"/>
        <Shape Id="2" Type="disk" Radius="0.127" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,-0.0617"/>
        <Shape Id="4" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,-0.1406"/>
    </Agent>
    <Agent Type="pedestrian" Id="102" Mass="79.425" MomentOfInertia="1.4769" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0933" MaterialId="human" Position="-0.017,0.1412"/>
        <Shape Id="1" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,0.062"/>
        <Shape Id="2" Type="disk" Radius="0.134" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,-0.062"/>
        <Shape Id="4" Type="disk" Radius="0.0933" MaterialId="human" Position="-0.017,-0.1412"/>
    </Agent>
    <Agent Type="pedestrian" Id="103" Mass="106.371" MomentOfInertia="2.6037" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0936" MaterialId="human" Position="-0.017,0.1839"/>
        <Shape Id="1" Type="disk" Radius="0.1287" MaterialId="human" Position="0.0095,0.0807"/>
        <Shape Id="2" Type="disk" Radius="0.1345" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1287" MaterialId="human" Position="0.0095,-0.0807"/>
        <Shape Id="4" Type="disk" Radius="0.0936" MaterialId="human" Position="-0.017,-0.1839"/>
    </Agent>
    <Agent Type="pedestrian" Id="104" Mass="63.826" MomentOfInertia="1.0787" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,0.1426"/>
        <Shape Id="1" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,0.0626"/>
        <Shape Id="2" Type="disk" Radius="0.1205" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,-0.0626"/>
        <Shape Id="4" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,-0.1426"/>
    </Agent>
    <Agent Type="pedestrian" Id="105" Mass="100.978" MomentOfInertia="2.5532" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0954" MaterialId="human" Position="-0.017,0.1866"/>
        <Shape Id="1" Type="disk" Radius="0.1311" MaterialId="human" Position="0.0095,0.0819"/>
        <Shape Id="2" Type="disk" Radius="0.137" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1311" MaterialId="human" Position="0.0095,-0.0819"/>
        <Shape Id="4" Type="disk" Radius="0.0954" MaterialId="human" Position="-0.017,-0.1866"/>
    </Agent>
    <Agent Type="pedestrian" Id="106" Mass="61.662" MomentOfInertia="0.9445" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0752" MaterialId="human" Position="-0.017,0.1428"/>
        <Shape Id="1" Type="disk" Radius="0.1034" MaterialId="human" Position="0.0095,0.0627"/>
        <Shape Id="2" Type="disk" Radius="0.108" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1034" MaterialId="human" Position="0.0095,-0.0627"/>
        <Shape Id="4" Type="disk" Radius="0.0752" MaterialId="human" Position="-0.017,-0.1428"/>
    </Agent>
    <Agent Type="pedestrian" Id="107" Mass="70.829" MomentOfInertia="1.2595" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0929" MaterialId="human" Position="-0.017,0.1351"/>
        <Shape Id="1" Type="disk" Radius="0.1278" MaterialId="human" Position="0.0095,0.0593"/>
        <Shape Id="2" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1278" MaterialId="human" Position="0.0095,-0.0593"/>
        <Shape Id="4" Type="disk" Radius="0.0929" MaterialId="human" Position="-0.017,-0.1351"/>
    </Agent>
    <Agent Type="pedestrian" Id="108" Mass="60.659" MomentOfInertia="0.9492" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,0.1205"/>
        <Shape Id="1" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,0.0529"/>
        <Shape Id="2" Type="disk" Radius="0.13" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,-0.0529"/>
        <Shape Id="4" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,-0.1205"/>
    </Agent>
    <Agent Type="pedestrian" Id="109" Mass="57.755" MomentOfInertia="0.8282" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0741" MaterialId="human" Position="-0.017,0.1359"/>
        <Shape Id="1" Type="disk" Radius="0.1019" MaterialId="human" Position="0.0095,0.0596"/>
        <Shape Id="2" Type="disk" Radius="0.1065" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1019" MaterialId="human" Position="0.0095,-0.0596"/>
        <Shape Id="4" Type="disk" Radius="0.0741" MaterialId="human" Position="-0.017,-0.1359"/>
    </Agent>
    <Agent Type="pedestrian" Id="110" Mass="63.732" MomentOfInertia="0.975" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0818" MaterialId="human" Position="-0.017,0.1322"/>
        <Shape Id="1" Type="disk" Radius="0.1124" MaterialId="human" Position="0.0095,0.058"/>
        <Shape Id="2" Type="disk" Radius="0.1175" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1124" MaterialId="human" Position="0.0095,-0.058"/>
        <Shape Id="4" Type="disk" Radius="0.0818" MaterialId="human" Position="-0.017,-0.1322"/>
    </Agent>
    <Agent Type="pedestrian" Id="111" Mass="59.569" MomentOfInertia="0.9095" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0821" MaterialId="human" Position="-0.017,0.1314"/>
        <Shape Id="1" Type="disk" Radius="0.1129" MaterialId="human" Position="0.0095,0.0577"/>
        <Shape Id="2" Type="disk" Radius="0.118" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1129" MaterialId="human" Position="0.0095,-0.0577"/>
        <Shape Id="4" Type="disk" Radius="0.0821" MaterialId="human" Position="-0.017,-0.1314"/>
    </Agent>
    <Agent Type="pedestrian" Id="112" Mass="74.196" MomentOfInertia="1.3703" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,0.1493"/>
        <Shape Id="1" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0095,0.0655"/>
        <Shape Id="2" Type="disk" Radius="0.126" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0095,-0.0655"/>
        <Shape Id="4" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,-0.1493"/>
    </Agent>
    <Agent Type="pedestrian" Id="113" Mass="71.031" MomentOfInertia="1.2438" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.088" MaterialId="human" Position="-0.017,0.141"/>
        <Shape Id="1" Type="disk" Radius="0.1211" MaterialId="human" Position="0.0095,0.0619"/>
        <Shape Id="2" Type="disk" Radius="0.1265" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1211" MaterialId="human" Position="0.0095,-0.0619"/>
        <Shape Id="4" Type="disk" Radius="0.088" MaterialId="human" Position="-0.017,-0.141"/>
    </Agent>
    <Agent Type="pedestrian" Id="114" Mass="48.987" MomentOfInertia="0.7014" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0738" MaterialId="human" Position="-0.017,0.1362"/>
        <Shape Id="1" Type="disk" Radius="0.1014" MaterialId="human" Position="0.0095,0.0598"/>
        <Shape Id="2" Type="disk" Radius="0.106" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1014" MaterialId="human" Position="0.0095,-0.0598"/>
        <Shape Id="4" Type="disk" Radius="0.0738" MaterialId="human" Position="-0.017,-0.1362"/>
    </Agent>
    <Agent Type="pedestrian" Id="115" Mass="108.335" MomentOfInertia="2.7808" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0964" MaterialId="human" Position="-0.017,0.1876"/>
        <Shape Id="1" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0095,0.0824"/>
        <Shape Id="2" Type="disk" Radius="0.1385" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0095,-0.0824"/>
        <Shape Id="4" Type="disk" Radius="0.0964" MaterialId="human" Position="-0.017,-0.1876"/>
    </Agent>
    <Agent Type="pedestrian" Id="116" Mass="52.629" MomentOfInertia="0.7995" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0731" MaterialId="human" Position="-0.017,0.1449"/>
        <Shape Id="1" Type="disk" Radius="0.1005" MaterialId="human" Position="0.0095,0.0636"/>
        <Shape Id="2" Type="disk" Radius="0.105" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1005" MaterialId="human" Position="0.0095,-0.0636"/>
        <Shape Id="4" Type="disk" Radius="0.0731" MaterialId="human" Position="-0.017,-0.1449"/>
    </Agent>
    <Agent Type="pedestrian" Id="117" Mass="94.541" MomentOfInertia="2.1818" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1037" MaterialId="human" Position="-0.017,0.1583"/>
        <Shape Id="1" Type="disk" Radius="0.1426" MaterialId="human" Position="0.0095,0.0695"/>
        <Shape Id="2" Type="disk" Radius="0.149" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1426" MaterialId="human" Position="0.0095,-0.0695"/>
        <Shape Id="4" Type="disk" Radius="0.1037" MaterialId="human" Position="-0.017,-0.1583"/>
    </Agent>
    <Agent Type="pedestrian" Id="118" Mass="86.383" MomentOfInertia="2.0324" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0974" MaterialId="human" Position="-0.017,0.1716"/>
        <Shape Id="1" Type="disk" Radius="0.134" MaterialId="human" Position="0.0095,0.0753"/>
        <Shape Id="2" Type="disk" Radius="0.14" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.134" MaterialId="human" Position="0.0095,-0.0753"/>
        <Shape Id="4" Type="disk" Radius="0.0974" MaterialId="human" Position="-0.017,-0.1716"/>
    </Agent>
    <Agent Type="pedestrian" Id="119" Mass="79.076" MomentOfInertia="1.5767" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0919" MaterialId="human" Position="-0.017,0.1541"/>
        <Shape Id="1" Type="disk" Radius="0.1263" MaterialId="human" Position="0.0095,0.0677"/>
        <Shape Id="2" Type="disk" Radius="0.132" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1263" MaterialId="human" Position="0.0095,-0.0677"/>
        <Shape Id="4" Type="disk" Radius="0.0919" MaterialId="human" Position="-0.017,-0.1541"/>
    </Agent>
    <Agent Type="pedestrian" Id="120" Mass="66.974" MomentOfInertia="1.1057" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0915" MaterialId="human" Position="-0.017,0.1265"/>
        <Shape Id="1" Type="disk" Radius="0.1258" MaterialId="human" Position="0.0095,0.0555"/>
        <Shape Id="2" Type="disk" Radius="0.1315" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1258" MaterialId="human" Position="0.0095,-0.0555"/>
        <Shape Id="4" Type="disk" Radius="0.0915" MaterialId="human" Position="-0.017,-0.1265"/>
    </Agent>
    <Agent Type="pedestrian" Id="121" Mass="120.195" MomentOfInertia="3.3985" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1148" MaterialId="human" Position="-0.017,0.1757"/>
        <Shape Id="1" Type="disk" Radius="0.1579" MaterialId="human" Position="0.0095,0.0771"/>
        <Shape Id="2" Type="disk" Radius="0.165" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1579" MaterialId="human" Position="0.0095,-0.0771"/>
        <Shape Id="4" Type="disk" Radius="0.1148" MaterialId="human" Position="-0.017,-0.1757"/>
    </Agent>
    <Agent Type="pedestrian" Id="122" Mass="65.446" MomentOfInertia="1.1816" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0863" MaterialId="human" Position="-0.017,0.1482"/>
        <Shape Id="1" Type="disk" Radius="0.1187" MaterialId="human" Position="0.0095,0.0651"/>
        <Shape Id="2" Type="disk" Radius="0.124" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1187" MaterialId="human" Position="0.0095,-0.0651"/>
        <Shape Id="4" Type="disk" Radius="0.0863" MaterialId="human" Position="-0.017,-0.1482"/>
    </Agent>
    <Agent Type="pedestrian" Id="123" Mass="81.082" MomentOfInertia="1.644" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.096" MaterialId="human" Position="-0.017,0.15"/>
        <Shape Id="1" Type="disk" Radius="0.1321" MaterialId="human" Position="0.0095,0.0658"/>
        <Shape Id="2" Type="disk" Radius="0.138" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1321" MaterialId="human" Position="0.0095,-0.0658"/>
        <Shape Id="4" Type="disk" Radius="0.096" MaterialId="human" Position="-0.017,-0.15"/>
    </Agent>
    <Agent Type="pedestrian" Id="124" Mass="69.769" MomentOfInertia="1.1473" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,0.1438"/>
        <Shape Id="1" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,0.0631"/>
        <Shape Id="2" Type="disk" Radius="0.116" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,-0.0631"/>
        <Shape Id="4" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,-0.1438"/>
    </Agent>
    <Agent Type="pedestrian" Id="125" Mass="56.389" MomentOfInertia="0.8229" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0727" MaterialId="human" Position="-0.017,0.1403"/>
        <Shape Id="1" Type="disk" Radius="0.1" MaterialId="human" Position="0.0095,0.0616"/>
        <Shape Id="2" Type="disk" Radius="0.1045" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1" MaterialId="human" Position="0.0095,-0.0616"/>
        <Shape Id="4" Type="disk" Radius="0.0727" MaterialId="human" Position="-0.017,-0.1403"/>
    </Agent>
    <Agent Type="pedestrian" Id="126" Mass="91.962" MomentOfInertia="2.1222" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0954" MaterialId="human" Position="-0.017,0.1716"/>
        <Shape Id="1" Type="disk" Radius="0.1311" MaterialId="human" Position="0.0095,0.0754"/>
        <Shape Id="2" Type="disk" Radius="0.137" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1311" MaterialId="human" Position="0.0095,-0.0754"/>
        <Shape Id="4" Type="disk" Radius="0.0954" MaterialId="human" Position="-0.017,-0.1716"/>
    </Agent>
    <Agent Type="pedestrian" Id="127" Mass="62.356" MomentOfInertia="1.0066" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0832" MaterialId="human" Position="-0.017,0.1373"/>
        <Shape Id="1" Type="disk" Radius="0.1144" MaterialId="human" Position="0.0095,0.0603"/>
        <Shape Id="2" Type="disk" Radius="0.1195" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1144" MaterialId="human" Position="0.0095,-0.0603"/>
        <Shape Id="4" Type="disk" Radius="0.0832" MaterialId="human" Position="-0.017,-0.1373"/>
    </Agent>
    <Agent Type="pedestrian" Id="128" Mass="81.328" MomentOfInertia="1.52" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0929" MaterialId="human" Position="-0.017,0.1426"/>
        <Shape Id="1" Type="disk" Radius="0.1278" MaterialId="human" Position="0.0095,0.0626"/>
        <Shape Id="2" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1278" MaterialId="human" Position="0.0095,-0.0626"/>
        <Shape Id="4" Type="disk" Radius="0.0929" MaterialId="human" Position="-0.017,-0.1426"/>
    </Agent>
    <Agent Type="pedestrian" Id="129" Mass="83.046" MomentOfInertia="1.6724" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0835" MaterialId="human" Position="-0.017,0.1685"/>
        <Shape Id="1" Type="disk" Radius="0.1148" MaterialId="human" Position="0.0095,0.074"/>
        <Shape Id="2" Type="disk" Radius="0.12" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1148" MaterialId="human" Position="0.0095,-0.074"/>
        <Shape Id="4" Type="disk" Radius="0.0835" MaterialId="human" Position="-0.017,-0.1685"/>
    </Agent>
    <Agent Type="pedestrian" Id="130" Mass="77.732" MomentOfInertia="1.6081" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0825" MaterialId="human" Position="-0.017,0.174"/>
        <Shape Id="1" Type="disk" Radius="0.1134" MaterialId="human" Position="0.0095,0.0764"/>
        <Shape Id="2" Type="disk" Radius="0.1185" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1134" MaterialId="human" Position="0.0095,-0.0764"/>
        <Shape Id="4" Type="disk" Radius="0.0825" MaterialId="human" Position="-0.017,-0.174"/>
    </Agent>
    <Agent Type="pedestrian" Id="131" Mass="98.628" MomentOfInertia="2.6362" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1047" MaterialId="human" Position="-0.017,0.1818"/>
        <Shape Id="1" Type="disk" Radius="0.144" MaterialId="human" Position="0.0095,0.0798"/>
        <Shape Id="2" Type="disk" Radius="0.1505" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.144" MaterialId="human" Position="0.0095,-0.0798"/>
        <Shape Id="4" Type="disk" Radius="0.1047" MaterialId="human" Position="-0.017,-0.1818"/>
    </Agent>
    <Agent Type="pedestrian" Id="132" Mass="48.825" MomentOfInertia="0.7176" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.078" MaterialId="human" Position="-0.017,0.133"/>
        <Shape Id="1" Type="disk" Radius="0.1072" MaterialId="human" Position="0.0095,0.0584"/>
        <Shape Id="2" Type="disk" Radius="0.112" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1072" MaterialId="human" Position="0.0095,-0.0584"/>
        <Shape Id="4" Type="disk" Radius="0.078" MaterialId="human" Position="-0.017,-0.133"/>
    </Agent>
    <Agent Type="pedestrian" Id="133" Mass="93.611" MomentOfInertia="1.9416" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0954" MaterialId="human" Position="-0.017,0.1546"/>
        <Shape Id="1" Type="disk" Radius="0.1311" MaterialId="human" Position="0.0095,0.0679"/>
        <Shape Id="2" Type="disk" Radius="0.137" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1311" MaterialId="human" Position="0.0095,-0.0679"/>
        <Shape Id="4" Type="disk" Radius="0.0954" MaterialId="human" Position="-0.017,-0.1546"/>
    </Agent>
    <Agent Type="pedestrian" Id="134" Mass="56.301" MomentOfInertia="0.9509" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,0.1363"/>
        <Shape Id="1" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0095,0.0598"/>
        <Shape Id="2" Type="disk" Radius="0.126" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0095,-0.0598"/>
        <Shape Id="4" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,-0.1363"/>
    </Agent>
    <Agent Type="pedestrian" Id="135" Mass="120.651" MomentOfInertia="3.2199" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1006" MaterialId="human" Position="-0.017,0.1879"/>
        <Shape Id="1" Type="disk" Radius="0.1383" MaterialId="human" Position="0.0095,0.0825"/>
        <Shape Id="2" Type="disk" Radius="0.1445" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1383" MaterialId="human" Position="0.0095,-0.0825"/>
        <Shape Id="4" Type="disk" Radius="0.1006" MaterialId="human" Position="-0.017,-0.1879"/>
    </Agent>
    <Agent Type="pedestrian" Id="136" Mass="100.343" MomentOfInertia="2.4922" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0964" MaterialId="human" Position="-0.017,0.1821"/>
        <Shape Id="1" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0095,0.0799"/>
        <Shape Id="2" Type="disk" Radius="0.1385" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0095,-0.0799"/>
        <Shape Id="4" Type="disk" Radius="0.0964" MaterialId="human" Position="-0.017,-0.1821"/>
    </Agent>
    <Agent Type="pedestrian" Id="137" Mass="81.719" MomentOfInertia="1.6442" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0908" MaterialId="human" Position="-0.017,0.1572"/>
        <Shape Id="1" Type="disk" Radius="0.1249" MaterialId="human" Position="0.0095,0.069"/>
        <Shape Id="2" Type="disk" Radius="0.1305" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1249" MaterialId="human" Position="0.0095,-0.069"/>
        <Shape Id="4" Type="disk" Radius="0.0908" MaterialId="human" Position="-0.017,-0.1572"/>
    </Agent>
    <Agent Type="pedestrian" Id="138" Mass="81.4" MomentOfInertia="1.6016" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,0.1619"/>
        <Shape Id="1" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,0.0711"/>
        <Shape Id="2" Type="disk" Radius="0.123" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,-0.0711"/>
        <Shape Id="4" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,-0.1619"/>
    </Agent>
    <Agent Type="pedestrian" Id="139" Mass="88.731" MomentOfInertia="1.8331" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0891" MaterialId="human" Position="-0.017,0.1639"/>
        <Shape Id="1" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0095,0.072"/>
        <Shape Id="2" Type="disk" Radius="0.128" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0095,-0.072"/>
        <Shape Id="4" Type="disk" Radius="0.0891" MaterialId="human" Position="-0.017,-0.1639"/>
    </Agent>
    <Agent Type="pedestrian" Id="140" Mass="94.093" MomentOfInertia="2.1088" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0922" MaterialId="human" Position="-0.017,0.1718"/>
        <Shape Id="1" Type="disk" Radius="0.1268" MaterialId="human" Position="0.0095,0.0754"/>
        <Shape Id="2" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1268" MaterialId="human" Position="0.0095,-0.0754"/>
        <Shape Id="4" Type="disk" Radius="0.0922" MaterialId="human" Position="-0.017,-0.1718"/>
    </Agent>
    <Agent Type="pedestrian" Id="141" Mass="82.009" MomentOfInertia="1.6141" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0773" MaterialId="human" Position="-0.017,0.1742"/>
        <Shape Id="1" Type="disk" Radius="0.1062" MaterialId="human" Position="0.0095,0.0765"/>
        <Shape Id="2" Type="disk" Radius="0.111" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1062" MaterialId="human" Position="0.0095,-0.0765"/>
        <Shape Id="4" Type="disk" Radius="0.0773" MaterialId="human" Position="-0.017,-0.1742"/>
    </Agent>
    <Agent Type="pedestrian" Id="142" Mass="88.284" MomentOfInertia="1.7928" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0898" MaterialId="human" Position="-0.017,0.1602"/>
        <Shape Id="1" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0095,0.0703"/>
        <Shape Id="2" Type="disk" Radius="0.129" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0095,-0.0703"/>
        <Shape Id="4" Type="disk" Radius="0.0898" MaterialId="human" Position="-0.017,-0.1602"/>
    </Agent>
    <Agent Type="pedestrian" Id="143" Mass="66.239" MomentOfInertia="1.2498" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,0.1636"/>
        <Shape Id="1" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,0.0718"/>
        <Shape Id="2" Type="disk" Radius="0.1155" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,-0.0718"/>
        <Shape Id="4" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,-0.1636"/>
    </Agent>
    <Agent Type="pedestrian" Id="144" Mass="67.872" MomentOfInertia="1.2206" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0755" MaterialId="human" Position="-0.017,0.164"/>
        <Shape Id="1" Type="disk" Radius="0.1038" MaterialId="human" Position="0.0095,0.072"/>
        <Shape Id="2" Type="disk" Radius="0.1085" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1038" MaterialId="human" Position="0.0095,-0.072"/>
        <Shape Id="4" Type="disk" Radius="0.0755" MaterialId="human" Position="-0.017,-0.164"/>
    </Agent>
    <Agent Type="pedestrian" Id="145" Mass="110.439" MomentOfInertia="2.8871" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,0.186"/>
        <Shape Id="1" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,0.0816"/>
        <Shape Id="2" Type="disk" Radius="0.143" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,-0.0816"/>
        <Shape Id="4" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,-0.186"/>
    </Agent>
    <Agent Type="pedestrian" Id="146" Mass="89.168" MomentOfInertia="1.9677" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0967" MaterialId="human" Position="-0.017,0.1623"/>
        <Shape Id="1" Type="disk" Radius="0.133" MaterialId="human" Position="0.0095,0.0712"/>
        <Shape Id="2" Type="disk" Radius="0.139" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.133" MaterialId="human" Position="0.0095,-0.0712"/>
        <Shape Id="4" Type="disk" Radius="0.0967" MaterialId="human" Position="-0.017,-0.1623"/>
    </Agent>
    <Agent Type="pedestrian" Id="147" Mass="90.972" MomentOfInertia="2.0245" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.087" MaterialId="human" Position="-0.017,0.1785"/>
        <Shape Id="1" Type="disk" Radius="0.1196" MaterialId="human" Position="0.0095,0.0784"/>
        <Shape Id="2" Type="disk" Radius="0.125" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1196" MaterialId="human" Position="0.0095,-0.0784"/>
        <Shape Id="4" Type="disk" Radius="0.087" MaterialId="human" Position="-0.017,-0.1785"/>
    </Agent>
    <Agent Type="pedestrian" Id="148" Mass="96.877" MomentOfInertia="2.5434" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1009" MaterialId="human" Position="-0.017,0.1846"/>
        <Shape Id="1" Type="disk" Radius="0.1388" MaterialId="human" Position="0.0095,0.081"/>
        <Shape Id="2" Type="disk" Radius="0.145" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1388" MaterialId="human" Position="0.0095,-0.081"/>
        <Shape Id="4" Type="disk" Radius="0.1009" MaterialId="human" Position="-0.017,-0.1846"/>
    </Agent>
    <Agent Type="pedestrian" Id="149" Mass="85.665" MomentOfInertia="1.7957" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0846" MaterialId="human" Position="-0.017,0.1729"/>
        <Shape Id="1" Type="disk" Radius="0.1163" MaterialId="human" Position="0.0095,0.0759"/>
        <Shape Id="2" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1163" MaterialId="human" Position="0.0095,-0.0759"/>
        <Shape Id="4" Type="disk" Radius="0.0846" MaterialId="human" Position="-0.017,-0.1729"/>
    </Agent>
    <Agent Type="pedestrian" Id="150" Mass="88.72" MomentOfInertia="1.7958" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0898" MaterialId="human" Position="-0.017,0.1597"/>
        <Shape Id="1" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0095,0.0701"/>
        <Shape Id="2" Type="disk" Radius="0.129" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0095,-0.0701"/>
        <Shape Id="4" Type="disk" Radius="0.0898" MaterialId="human" Position="-0.017,-0.1597"/>
    </Agent>
    <Agent Type="pedestrian" Id="151" Mass="63.569" MomentOfInertia="0.9994" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,0.129"/>
        <Shape Id="1" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0095,0.0567"/>
        <Shape Id="2" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0095,-0.0567"/>
        <Shape Id="4" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,-0.129"/>
    </Agent>
    <Agent Type="pedestrian" Id="152" Mass="52.118" MomentOfInertia="0.7206" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0682" MaterialId="human" Position="-0.017,0.1403"/>
        <Shape Id="1" Type="disk" Radius="0.0938" MaterialId="human" Position="0.0095,0.0616"/>
        <Shape Id="2" Type="disk" Radius="0.098" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0938" MaterialId="human" Position="0.0095,-0.0616"/>
        <Shape Id="4" Type="disk" Radius="0.0682" MaterialId="human" Position="-0.017,-0.1403"/>
    </Agent>
    <Agent Type="pedestrian" Id="153" Mass="110.94" MomentOfInertia="3.2205" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1096" MaterialId="human" Position="-0.017,0.1889"/>
        <Shape Id="1" Type="disk" Radius="0.1507" MaterialId="human" Position="0.0095,0.0829"/>
        <Shape Id="2" Type="disk" Radius="0.1575" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1507" MaterialId="human" Position="0.0095,-0.0829"/>
        <Shape Id="4" Type="disk" Radius="0.1096" MaterialId="human" Position="-0.017,-0.1889"/>
    </Agent>
    <Agent Type="pedestrian" Id="154" Mass="111.851" MomentOfInertia="3.0392" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1072" MaterialId="human" Position="-0.017,0.1808"/>
        <Shape Id="1" Type="disk" Radius="0.1474" MaterialId="human" Position="0.0095,0.0794"/>
        <Shape Id="2" Type="disk" Radius="0.154" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1474" MaterialId="human" Position="0.0095,-0.0794"/>
        <Shape Id="4" Type="disk" Radius="0.1072" MaterialId="human" Position="-0.017,-0.1808"/>
    </Agent>
    <Agent Type="pedestrian" Id="155" Mass="80.487" MomentOfInertia="1.5361" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,0.1574"/>
        <Shape Id="1" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,0.0691"/>
        <Shape Id="2" Type="disk" Radius="0.123" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,-0.0691"/>
        <Shape Id="4" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,-0.1574"/>
    </Agent>
    <Agent Type="pedestrian" Id="156" Mass="78.991" MomentOfInertia="1.5491" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,0.1571"/>
        <Shape Id="1" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,0.069"/>
        <Shape Id="2" Type="disk" Radius="0.127" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,-0.069"/>
        <Shape Id="4" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,-0.1571"/>
    </Agent>
    <Agent Type="pedestrian" Id="157" Mass="84.489" MomentOfInertia="1.5961" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,0.1559"/>
        <Shape Id="1" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,0.0684"/>
        <Shape Id="2" Type="disk" Radius="0.123" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,-0.0684"/>
        <Shape Id="4" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,-0.1559"/>
    </Agent>
    <Agent Type="pedestrian" Id="158" Mass="59.649" MomentOfInertia="0.8904" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0745" MaterialId="human" Position="-0.017,0.1405"/>
        <Shape Id="1" Type="disk" Radius="0.1024" MaterialId="human" Position="0.0095,0.0617"/>
        <Shape Id="2" Type="disk" Radius="0.107" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1024" MaterialId="human" Position="0.0095,-0.0617"/>
        <Shape Id="4" Type="disk" Radius="0.0745" MaterialId="human" Position="-0.017,-0.1405"/>
    </Agent>
    <Agent Type="pedestrian" Id="159" Mass="80.061" MomentOfInertia="1.7096" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0929" MaterialId="human" Position="-0.017,0.1631"/>
        <Shape Id="1" Type="disk" Radius="0.1278" MaterialId="human" Position="0.0095,0.0716"/>
        <Shape Id="2" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1278" MaterialId="human" Position="0.0095,-0.0716"/>
        <Shape Id="4" Type="disk" Radius="0.0929" MaterialId="human" Position="-0.017,-0.1631"/>
    </Agent>
    <Agent Type="pedestrian" Id="160" Mass="74.319" MomentOfInertia="1.3857" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0867" MaterialId="human" Position="-0.017,0.1523"/>
        <Shape Id="1" Type="disk" Radius="0.1191" MaterialId="human" Position="0.0095,0.0669"/>
        <Shape Id="2" Type="disk" Radius="0.1245" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1191" MaterialId="human" Position="0.0095,-0.0669"/>
        <Shape Id="4" Type="disk" Radius="0.0867" MaterialId="human" Position="-0.017,-0.1523"/>
    </Agent>
    <Agent Type="pedestrian" Id="161" Mass="68.619" MomentOfInertia="1.3262" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0954" MaterialId="human" Position="-0.017,0.1436"/>
        <Shape Id="1" Type="disk" Radius="0.1311" MaterialId="human" Position="0.0095,0.0631"/>
        <Shape Id="2" Type="disk" Radius="0.137" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1311" MaterialId="human" Position="0.0095,-0.0631"/>
        <Shape Id="4" Type="disk" Radius="0.0954" MaterialId="human" Position="-0.017,-0.1436"/>
    </Agent>
    <Agent Type="pedestrian" Id="162" Mass="84.396" MomentOfInertia="1.5778" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0922" MaterialId="human" Position="-0.017,0.1438"/>
        <Shape Id="1" Type="disk" Radius="0.1268" MaterialId="human" Position="0.0095,0.0631"/>
        <Shape Id="2" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1268" MaterialId="human" Position="0.0095,-0.0631"/>
        <Shape Id="4" Type="disk" Radius="0.0922" MaterialId="human" Position="-0.017,-0.1438"/>
    </Agent>
    <Agent Type="pedestrian" Id="163" Mass="70.563" MomentOfInertia="1.2751" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0898" MaterialId="human" Position="-0.017,0.1427"/>
        <Shape Id="1" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0095,0.0627"/>
        <Shape Id="2" Type="disk" Radius="0.129" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0095,-0.0627"/>
        <Shape Id="4" Type="disk" Radius="0.0898" MaterialId="human" Position="-0.017,-0.1427"/>
    </Agent>
    <Agent Type="pedestrian" Id="164" Mass="63.48" MomentOfInertia="0.9946" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0797" MaterialId="human" Position="-0.017,0.1388"/>
        <Shape Id="1" Type="disk" Radius="0.1096" MaterialId="human" Position="0.0095,0.0609"/>
        <Shape Id="2" Type="disk" Radius="0.1145" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1096" MaterialId="human" Position="0.0095,-0.0609"/>
        <Shape Id="4" Type="disk" Radius="0.0797" MaterialId="human" Position="-0.017,-0.1388"/>
    </Agent>
    <Agent Type="pedestrian" Id="165" Mass="92.135" MomentOfInertia="1.7972" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0974" MaterialId="human" Position="-0.017,0.1416"/>
        <Shape Id="1" Type="disk" Radius="0.134" MaterialId="human" Position="0.0095,0.0621"/>
        <Shape Id="2" Type="disk" Radius="0.14" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.134" MaterialId="human" Position="0.0095,-0.0621"/>
        <Shape Id="4" Type="disk" Radius="0.0974" MaterialId="human" Position="-0.017,-0.1416"/>
    </Agent>
    <Agent Type="pedestrian" Id="166" Mass="78.887" MomentOfInertia="1.444" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0863" MaterialId="human" Position="-0.017,0.1502"/>
        <Shape Id="1" Type="disk" Radius="0.1187" MaterialId="human" Position="0.0095,0.0659"/>
        <Shape Id="2" Type="disk" Radius="0.124" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1187" MaterialId="human" Position="0.0095,-0.0659"/>
        <Shape Id="4" Type="disk" Radius="0.0863" MaterialId="human" Position="-0.017,-0.1502"/>
    </Agent>
    <Agent Type="pedestrian" Id="167" Mass="67.005" MomentOfInertia="1.2149" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0769" MaterialId="human" Position="-0.017,0.1631"/>
        <Shape Id="1" Type="disk" Radius="0.1057" MaterialId="human" Position="0.0095,0.0716"/>
        <Shape Id="2" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1057" MaterialId="human" Position="0.0095,-0.0716"/>
        <Shape Id="4" Type="disk" Radius="0.0769" MaterialId="human" Position="-0.017,-0.1631"/>
    </Agent>
    <Agent Type="pedestrian" Id="168" Mass="73.534" MomentOfInertia="1.4549" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0999" MaterialId="human" Position="-0.017,0.1396"/>
        <Shape Id="1" Type="disk" Radius="0.1373" MaterialId="human" Position="0.0095,0.0613"/>
        <Shape Id="2" Type="disk" Radius="0.1435" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1373" MaterialId="human" Position="0.0095,-0.0613"/>
        <Shape Id="4" Type="disk" Radius="0.0999" MaterialId="human" Position="-0.017,-0.1396"/>
    </Agent>
    <Agent Type="pedestrian" Id="169" Mass="62.206" MomentOfInertia="0.9795" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0825" MaterialId="human" Position="-0.017,0.135"/>
        <Shape Id="1" Type="disk" Radius="0.1134" MaterialId="human" Position="0.0095,0.0593"/>
        <Shape Id="2" Type="disk" Radius="0.1185" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1134" MaterialId="human" Position="0.0095,-0.0593"/>
        <Shape Id="4" Type="disk" Radius="0.0825" MaterialId="human" Position="-0.017,-0.135"/>
    </Agent>
    <Agent Type="pedestrian" Id="170" Mass="66.759" MomentOfInertia="1.2348" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0797" MaterialId="human" Position="-0.017,0.1618"/>
        <Shape Id="1" Type="disk" Radius="0.1096" MaterialId="human" Position="0.0095,0.071"/>
        <Shape Id="2" Type="disk" Radius="0.1145" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1096" MaterialId="human" Position="0.0095,-0.071"/>
        <Shape Id="4" Type="disk" Radius="0.0797" MaterialId="human" Position="-0.017,-0.1618"/>
    </Agent>
    <Agent Type="pedestrian" Id="171" Mass="53.366" MomentOfInertia="0.8705" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.087" MaterialId="human" Position="-0.017,0.1325"/>
        <Shape Id="1" Type="disk" Radius="0.1196" MaterialId="human" Position="0.0095,0.0582"/>
        <Shape Id="2" Type="disk" Radius="0.125" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1196" MaterialId="human" Position="0.0095,-0.0582"/>
        <Shape Id="4" Type="disk" Radius="0.087" MaterialId="human" Position="-0.017,-0.1325"/>
    </Agent>
    <Agent Type="pedestrian" Id="172" Mass="53.596" MomentOfInertia="0.8367" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,0.1292"/>
        <Shape Id="1" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0095,0.0567"/>
        <Shape Id="2" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0095,-0.0567"/>
        <Shape Id="4" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,-0.1292"/>
    </Agent>
    <Agent Type="pedestrian" Id="173" Mass="97.133" MomentOfInertia="2.0747" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,0.1717"/>
        <Shape Id="1" Type="disk" Radius="0.1201" MaterialId="human" Position="0.0095,0.0754"/>
        <Shape Id="2" Type="disk" Radius="0.1255" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1201" MaterialId="human" Position="0.0095,-0.0754"/>
        <Shape Id="4" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,-0.1717"/>
    </Agent>
    <Agent Type="pedestrian" Id="174" Mass="66.061" MomentOfInertia="1.0731" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0846" MaterialId="human" Position="-0.017,0.1359"/>
        <Shape Id="1" Type="disk" Radius="0.1163" MaterialId="human" Position="0.0095,0.0597"/>
        <Shape Id="2" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1163" MaterialId="human" Position="0.0095,-0.0597"/>
        <Shape Id="4" Type="disk" Radius="0.0846" MaterialId="human" Position="-0.017,-0.1359"/>
    </Agent>
    <Agent Type="pedestrian" Id="175" Mass="66.174" MomentOfInertia="1.1327" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0835" MaterialId="human" Position="-0.017,0.145"/>
        <Shape Id="1" Type="disk" Radius="0.1148" MaterialId="human" Position="0.0095,0.0636"/>
        <Shape Id="2" Type="disk" Radius="0.12" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1148" MaterialId="human" Position="0.0095,-0.0636"/>
        <Shape Id="4" Type="disk" Radius="0.0835" MaterialId="human" Position="-0.017,-0.145"/>
    </Agent>
    <Agent Type="pedestrian" Id="176" Mass="83.54" MomentOfInertia="2.0429" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0901" MaterialId="human" Position="-0.017,0.1889"/>
        <Shape Id="1" Type="disk" Radius="0.1239" MaterialId="human" Position="0.0095,0.0829"/>
        <Shape Id="2" Type="disk" Radius="0.1295" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1239" MaterialId="human" Position="0.0095,-0.0829"/>
        <Shape Id="4" Type="disk" Radius="0.0901" MaterialId="human" Position="-0.017,-0.1889"/>
    </Agent>
    <Agent Type="pedestrian" Id="177" Mass="95.645" MomentOfInertia="2.2303" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0957" MaterialId="human" Position="-0.017,0.1728"/>
        <Shape Id="1" Type="disk" Radius="0.1316" MaterialId="human" Position="0.0095,0.0759"/>
        <Shape Id="2" Type="disk" Radius="0.1375" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1316" MaterialId="human" Position="0.0095,-0.0759"/>
        <Shape Id="4" Type="disk" Radius="0.0957" MaterialId="human" Position="-0.017,-0.1728"/>
    </Agent>
    <Agent Type="pedestrian" Id="178" Mass="73.364" MomentOfInertia="1.4264" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0821" MaterialId="human" Position="-0.017,0.1654"/>
        <Shape Id="1" Type="disk" Radius="0.1129" MaterialId="human" Position="0.0095,0.0726"/>
        <Shape Id="2" Type="disk" Radius="0.118" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1129" MaterialId="human" Position="0.0095,-0.0726"/>
        <Shape Id="4" Type="disk" Radius="0.0821" MaterialId="human" Position="-0.017,-0.1654"/>
    </Agent>
    <Agent Type="pedestrian" Id="179" Mass="96.69" MomentOfInertia="2.5022" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0981" MaterialId="human" Position="-0.017,0.1864"/>
        <Shape Id="1" Type="disk" Radius="0.1349" MaterialId="human" Position="0.0095,0.0818"/>
        <Shape Id="2" Type="disk" Radius="0.141" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1349" MaterialId="human" Position="0.0095,-0.0818"/>
        <Shape Id="4" Type="disk" Radius="0.0981" MaterialId="human" Position="-0.017,-0.1864"/>
    </Agent>
    <Agent Type="pedestrian" Id="180" Mass="95.915" MomentOfInertia="2.0755" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.094" MaterialId="human" Position="-0.017,0.1635"/>
        <Shape Id="1" Type="disk" Radius="0.1292" MaterialId="human" Position="0.0095,0.0718"/>
        <Shape Id="2" Type="disk" Radius="0.135" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1292" MaterialId="human" Position="0.0095,-0.0718"/>
        <Shape Id="4" Type="disk" Radius="0.094" MaterialId="human" Position="-0.017,-0.1635"/>
    </Agent>
    <Agent Type="pedestrian" Id="181" Mass="106.568" MomentOfInertia="2.6209" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0971" MaterialId="human" Position="-0.017,0.1794"/>
        <Shape Id="1" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0095,0.0788"/>
        <Shape Id="2" Type="disk" Radius="0.1395" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0095,-0.0788"/>
        <Shape Id="4" Type="disk" Radius="0.0971" MaterialId="human" Position="-0.017,-0.1794"/>
    </Agent>
    <Agent Type="pedestrian" Id="182" Mass="88.4" MomentOfInertia="1.8723" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0887" MaterialId="human" Position="-0.017,0.1683"/>
        <Shape Id="1" Type="disk" Radius="0.122" MaterialId="human" Position="0.0095,0.0739"/>
        <Shape Id="2" Type="disk" Radius="0.1275" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.122" MaterialId="human" Position="0.0095,-0.0739"/>
        <Shape Id="4" Type="disk" Radius="0.0887" MaterialId="human" Position="-0.017,-0.1683"/>
    </Agent>
    <Agent Type="pedestrian" Id="183" Mass="63.26" MomentOfInertia="1.145" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0825" MaterialId="human" Position="-0.017,0.1545"/>
        <Shape Id="1" Type="disk" Radius="0.1134" MaterialId="human" Position="0.0095,0.0678"/>
        <Shape Id="2" Type="disk" Radius="0.1185" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1134" MaterialId="human" Position="0.0095,-0.0678"/>
        <Shape Id="4" Type="disk" Radius="0.0825" MaterialId="human" Position="-0.017,-0.1545"/>
    </Agent>
    <Agent Type="pedestrian" Id="184" Mass="62.837" MomentOfInertia="1.0123" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0894" MaterialId="human" Position="-0.017,0.1266"/>
        <Shape Id="1" Type="disk" Radius="0.123" MaterialId="human" Position="0.0095,0.0556"/>
        <Shape Id="2" Type="disk" Radius="0.1285" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.123" MaterialId="human" Position="0.0095,-0.0556"/>
        <Shape Id="4" Type="disk" Radius="0.0894" MaterialId="human" Position="-0.017,-0.1266"/>
    </Agent>
    <Agent Type="pedestrian" Id="185" Mass="64.227" MomentOfInertia="1.1503" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,0.1448"/>
        <Shape Id="1" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0095,0.0636"/>
        <Shape Id="2" Type="disk" Radius="0.126" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0095,-0.0636"/>
        <Shape Id="4" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,-0.1448"/>
    </Agent>
    <Agent Type="pedestrian" Id="186" Mass="66.882" MomentOfInertia="1.0648" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,0.123"/>
        <Shape Id="1" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,0.054"/>
        <Shape Id="2" Type="disk" Radius="0.13" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,-0.054"/>
        <Shape Id="4" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,-0.123"/>
    </Agent>
    <Agent Type="pedestrian" Id="187" Mass="72.748" MomentOfInertia="1.3409" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,0.1445"/>
        <Shape Id="1" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,0.0634"/>
        <Shape Id="2" Type="disk" Radius="0.13" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,-0.0634"/>
        <Shape Id="4" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,-0.1445"/>
    </Agent>
    <Agent Type="pedestrian" Id="188" Mass="62.787" MomentOfInertia="0.9576" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0863" MaterialId="human" Position="-0.017,0.1242"/>
        <Shape Id="1" Type="disk" Radius="0.1187" MaterialId="human" Position="0.0095,0.0545"/>
        <Shape Id="2" Type="disk" Radius="0.124" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1187" MaterialId="human" Position="0.0095,-0.0545"/>
        <Shape Id="4" Type="disk" Radius="0.0863" MaterialId="human" Position="-0.017,-0.1242"/>
    </Agent>
    <Agent Type="pedestrian" Id="189" Mass="69.917" MomentOfInertia="1.1775" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,0.1421"/>
        <Shape Id="1" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,0.0624"/>
        <Shape Id="2" Type="disk" Radius="0.1205" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,-0.0624"/>
        <Shape Id="4" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,-0.1421"/>
    </Agent>
    <Agent Type="pedestrian" Id="190" Mass="87.153" MomentOfInertia="1.8985" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0974" MaterialId="human" Position="-0.017,0.1591"/>
        <Shape Id="1" Type="disk" Radius="0.134" MaterialId="human" Position="0.0095,0.0698"/>
        <Shape Id="2" Type="disk" Radius="0.14" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.134" MaterialId="human" Position="0.0095,-0.0698"/>
        <Shape Id="4" Type="disk" Radius="0.0974" MaterialId="human" Position="-0.017,-0.1591"/>
    </Agent>
    <Agent Type="pedestrian" Id="191" Mass="96.035" MomentOfInertia="2.0851" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,0.1726"/>
        <Shape Id="1" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,0.0758"/>
        <Shape Id="2" Type="disk" Radius="0.127" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,-0.0758"/>
        <Shape Id="4" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,-0.1726"/>
    </Agent>
    <Agent Type="pedestrian" Id="192" Mass="82.405" MomentOfInertia="1.5929" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0863" MaterialId="human" Position="-0.017,0.1582"/>
        <Shape Id="1" Type="disk" Radius="0.1187" MaterialId="human" Position="0.0095,0.0694"/>
        <Shape Id="2" Type="disk" Radius="0.124" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1187" MaterialId="human" Position="0.0095,-0.0694"/>
        <Shape Id="4" Type="disk" Radius="0.0863" MaterialId="human" Position="-0.017,-0.1582"/>
    </Agent>
    <Agent Type="pedestrian" Id="193" Mass="91.052" MomentOfInertia="2.0898" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0947" MaterialId="human" Position="-0.017,0.1718"/>
        <Shape Id="1" Type="disk" Radius="0.1302" MaterialId="human" Position="0.0095,0.0754"/>
        <Shape Id="2" Type="disk" Radius="0.136" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1302" MaterialId="human" Position="0.0095,-0.0754"/>
        <Shape Id="4" Type="disk" Radius="0.0947" MaterialId="human" Position="-0.017,-0.1718"/>
    </Agent>
    <Agent Type="pedestrian" Id="194" Mass="83.047" MomentOfInertia="1.741" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0835" MaterialId="human" Position="-0.017,0.1745"/>
        <Shape Id="1" Type="disk" Radius="0.1148" MaterialId="human" Position="0.0095,0.0766"/>
        <Shape Id="2" Type="disk" Radius="0.12" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1148" MaterialId="human" Position="0.0095,-0.0766"/>
        <Shape Id="4" Type="disk" Radius="0.0835" MaterialId="human" Position="-0.017,-0.1745"/>
    </Agent>
    <Agent Type="pedestrian" Id="195" Mass="66.351" MomentOfInertia="1.1832" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0891" MaterialId="human" Position="-0.017,0.1419"/>
        <Shape Id="1" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0095,0.0623"/>
        <Shape Id="2" Type="disk" Radius="0.128" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0095,-0.0623"/>
        <Shape Id="4" Type="disk" Radius="0.0891" MaterialId="human" Position="-0.017,-0.1419"/>
    </Agent>
    <Agent Type="pedestrian" Id="196" Mass="53.963" MomentOfInertia="0.6935" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0654" MaterialId="human" Position="-0.017,0.1356"/>
        <Shape Id="1" Type="disk" Radius="0.09" MaterialId="human" Position="0.0095,0.0595"/>
        <Shape Id="2" Type="disk" Radius="0.094" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.09" MaterialId="human" Position="0.0095,-0.0595"/>
        <Shape Id="4" Type="disk" Radius="0.0654" MaterialId="human" Position="-0.017,-0.1356"/>
    </Agent>
    <Agent Type="pedestrian" Id="197" Mass="85.964" MomentOfInertia="1.6162" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0957" MaterialId="human" Position="-0.017,0.1388"/>
        <Shape Id="1" Type="disk" Radius="0.1316" MaterialId="human" Position="0.0095,0.0609"/>
        <Shape Id="2" Type="disk" Radius="0.1375" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1316" MaterialId="human" Position="0.0095,-0.0609"/>
        <Shape Id="4" Type="disk" Radius="0.0957" MaterialId="human" Position="-0.017,-0.1388"/>
    </Agent>
    <Agent Type="pedestrian" Id="198" Mass="110.508" MomentOfInertia="3.0766" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1103" MaterialId="human" Position="-0.017,0.1802"/>
        <Shape Id="1" Type="disk" Radius="0.1517" MaterialId="human" Position="0.0095,0.0791"/>
        <Shape Id="2" Type="disk" Radius="0.1585" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1517" MaterialId="human" Position="0.0095,-0.0791"/>
        <Shape Id="4" Type="disk" Radius="0.1103" MaterialId="human" Position="-0.017,-0.1802"/>
    </Agent>
    <Agent Type="pedestrian" Id="199" Mass="78.996" MomentOfInertia="1.7284" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1009" MaterialId="human" Position="-0.017,0.1541"/>
        <Shape Id="1" Type="disk" Radius="0.1388" MaterialId="human" Position="0.0095,0.0676"/>
        <Shape Id="2" Type="disk" Radius="0.145" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1388" MaterialId="human" Position="0.0095,-0.0676"/>
        <Shape Id="4" Type="disk" Radius="0.1009" MaterialId="human" Position="-0.017,-0.1541"/>
    </Agent>
    <Agent Type="pedestrian" Id="200" Mass="85.254" MomentOfInertia="1.821" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,0.1717"/>
        <Shape Id="1" Type="disk" Radius="0.1201" MaterialId="human" Position="0.0095,0.0754"/>
        <Shape Id="2" Type="disk" Radius="0.1255" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1201" MaterialId="human" Position="0.0095,-0.0754"/>
        <Shape Id="4" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,-0.1717"/>
    </Agent>
    <Agent Type="pedestrian" Id="201" Mass="85.581" MomentOfInertia="1.8837" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.096" MaterialId="human" Position="-0.017,0.163"/>
        <Shape Id="1" Type="disk" Radius="0.1321" MaterialId="human" Position="0.0095,0.0715"/>
        <Shape Id="2" Type="disk" Radius="0.138" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1321" MaterialId="human" Position="0.0095,-0.0715"/>
        <Shape Id="4" Type="disk" Radius="0.096" MaterialId="human" Position="-0.017,-0.163"/>
    </Agent>
    <Agent Type="pedestrian" Id="202" Mass="57.899" MomentOfInertia="0.8008" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0773" MaterialId="human" Position="-0.017,0.1262"/>
        <Shape Id="1" Type="disk" Radius="0.1062" MaterialId="human" Position="0.0095,0.0554"/>
        <Shape Id="2" Type="disk" Radius="0.111" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1062" MaterialId="human" Position="0.0095,-0.0554"/>
        <Shape Id="4" Type="disk" Radius="0.0773" MaterialId="human" Position="-0.017,-0.1262"/>
    </Agent>
    <Agent Type="pedestrian" Id="203" Mass="88.554" MomentOfInertia="2.0904" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0957" MaterialId="human" Position="-0.017,0.1748"/>
        <Shape Id="1" Type="disk" Radius="0.1316" MaterialId="human" Position="0.0095,0.0767"/>
        <Shape Id="2" Type="disk" Radius="0.1375" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1316" MaterialId="human" Position="0.0095,-0.0767"/>
        <Shape Id="4" Type="disk" Radius="0.0957" MaterialId="human" Position="-0.017,-0.1748"/>
    </Agent>
    <Agent Type="pedestrian" Id="204" Mass="60.784" MomentOfInertia="1.0278" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0894" MaterialId="human" Position="-0.017,0.1336"/>
        <Shape Id="1" Type="disk" Radius="0.123" MaterialId="human" Position="0.0095,0.0586"/>
        <Shape Id="2" Type="disk" Radius="0.1285" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.123" MaterialId="human" Position="0.0095,-0.0586"/>
        <Shape Id="4" Type="disk" Radius="0.0894" MaterialId="human" Position="-0.017,-0.1336"/>
    </Agent>
    <Agent Type="pedestrian" Id="205" Mass="89.657" MomentOfInertia="1.934" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.094" MaterialId="human" Position="-0.017,0.163"/>
        <Shape Id="1" Type="disk" Radius="0.1292" MaterialId="human" Position="0.0095,0.0716"/>
        <Shape Id="2" Type="disk" Radius="0.135" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1292" MaterialId="human" Position="0.0095,-0.0716"/>
        <Shape Id="4" Type="disk" Radius="0.094" MaterialId="human" Position="-0.017,-0.163"/>
    </Agent>
    <Agent Type="pedestrian" Id="206" Mass="81.0" MomentOfInertia="1.4952" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0908" MaterialId="human" Position="-0.017,0.1442"/>
        <Shape Id="1" Type="disk" Radius="0.1249" MaterialId="human" Position="0.0095,0.0633"/>
        <Shape Id="2" Type="disk" Radius="0.1305" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1249" MaterialId="human" Position="0.0095,-0.0633"/>
        <Shape Id="4" Type="disk" Radius="0.0908" MaterialId="human" Position="-0.017,-0.1442"/>
    </Agent>
    <Agent Type="pedestrian" Id="207" Mass="68.366" MomentOfInertia="1.1972" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0773" MaterialId="human" Position="-0.017,0.1577"/>
        <Shape Id="1" Type="disk" Radius="0.1062" MaterialId="human" Position="0.0095,0.0692"/>
        <Shape Id="2" Type="disk" Radius="0.111" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1062" MaterialId="human" Position="0.0095,-0.0692"/>
        <Shape Id="4" Type="disk" Radius="0.0773" MaterialId="human" Position="-0.017,-0.1577"/>
    </Agent>
    <Agent Type="pedestrian" Id="208" Mass="63.763" MomentOfInertia="0.9879" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0752" MaterialId="human" Position="-0.017,0.1443"/>
        <Shape Id="1" Type="disk" Radius="0.1034" MaterialId="human" Position="0.0095,0.0634"/>
        <Shape Id="2" Type="disk" Radius="0.108" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1034" MaterialId="human" Position="0.0095,-0.0634"/>
        <Shape Id="4" Type="disk" Radius="0.0752" MaterialId="human" Position="-0.017,-0.1443"/>
    </Agent>
    <Agent Type="pedestrian" Id="209" Mass="72.697" MomentOfInertia="1.3132" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,0.1415"/>
        <Shape Id="1" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,0.0621"/>
        <Shape Id="2" Type="disk" Radius="0.13" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,-0.0621"/>
        <Shape Id="4" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,-0.1415"/>
    </Agent>
    <Agent Type="pedestrian" Id="210" Mass="78.356" MomentOfInertia="1.6548" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1041" MaterialId="human" Position="-0.017,0.1429"/>
        <Shape Id="1" Type="disk" Radius="0.1431" MaterialId="human" Position="0.0095,0.0628"/>
        <Shape Id="2" Type="disk" Radius="0.1495" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1431" MaterialId="human" Position="0.0095,-0.0628"/>
        <Shape Id="4" Type="disk" Radius="0.1041" MaterialId="human" Position="-0.017,-0.1429"/>
    </Agent>
    <Agent Type="pedestrian" Id="211" Mass="86.44" MomentOfInertia="1.7805" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0919" MaterialId="human" Position="-0.017,0.1591"/>
        <Shape Id="1" Type="disk" Radius="0.1263" MaterialId="human" Position="0.0095,0.0699"/>
        <Shape Id="2" Type="disk" Radius="0.132" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1263" MaterialId="human" Position="0.0095,-0.0699"/>
        <Shape Id="4" Type="disk" Radius="0.0919" MaterialId="human" Position="-0.017,-0.1591"/>
    </Agent>
    <Agent Type="pedestrian" Id="212" Mass="88.55" MomentOfInertia="1.9073" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0908" MaterialId="human" Position="-0.017,0.1677"/>
        <Shape Id="1" Type="disk" Radius="0.1249" MaterialId="human" Position="0.0095,0.0736"/>
        <Shape Id="2" Type="disk" Radius="0.1305" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1249" MaterialId="human" Position="0.0095,-0.0736"/>
        <Shape Id="4" Type="disk" Radius="0.0908" MaterialId="human" Position="-0.017,-0.1677"/>
    </Agent>
    <Agent Type="pedestrian" Id="213" Mass="60.946" MomentOfInertia="0.9296" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0849" MaterialId="human" Position="-0.017,0.1266"/>
        <Shape Id="1" Type="disk" Radius="0.1168" MaterialId="human" Position="0.0095,0.0556"/>
        <Shape Id="2" Type="disk" Radius="0.122" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1168" MaterialId="human" Position="0.0095,-0.0556"/>
        <Shape Id="4" Type="disk" Radius="0.0849" MaterialId="human" Position="-0.017,-0.1266"/>
    </Agent>
    <Agent Type="pedestrian" Id="214" Mass="77.278" MomentOfInertia="1.3833" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0943" MaterialId="human" Position="-0.017,0.1337"/>
        <Shape Id="1" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,0.0587"/>
        <Shape Id="2" Type="disk" Radius="0.1355" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,-0.0587"/>
        <Shape Id="4" Type="disk" Radius="0.0943" MaterialId="human" Position="-0.017,-0.1337"/>
    </Agent>
    <Agent Type="pedestrian" Id="215" Mass="83.395" MomentOfInertia="1.6979" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,0.1595"/>
        <Shape Id="1" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,0.07"/>
        <Shape Id="2" Type="disk" Radius="0.13" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,-0.07"/>
        <Shape Id="4" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,-0.1595"/>
    </Agent>
    <Agent Type="pedestrian" Id="216" Mass="84.981" MomentOfInertia="1.7149" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.088" MaterialId="human" Position="-0.017,0.162"/>
        <Shape Id="1" Type="disk" Radius="0.1211" MaterialId="human" Position="0.0095,0.0711"/>
        <Shape Id="2" Type="disk" Radius="0.1265" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1211" MaterialId="human" Position="0.0095,-0.0711"/>
        <Shape Id="4" Type="disk" Radius="0.088" MaterialId="human" Position="-0.017,-0.162"/>
    </Agent>
    <Agent Type="pedestrian" Id="217" Mass="58.7" MomentOfInertia="0.9184" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0706" MaterialId="human" Position="-0.017,0.1524"/>
        <Shape Id="1" Type="disk" Radius="0.0971" MaterialId="human" Position="0.0095,0.0669"/>
        <Shape Id="2" Type="disk" Radius="0.1015" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0971" MaterialId="human" Position="0.0095,-0.0669"/>
        <Shape Id="4" Type="disk" Radius="0.0706" MaterialId="human" Position="-0.017,-0.1524"/>
    </Agent>
    <Agent Type="pedestrian" Id="218" Mass="52.607" MomentOfInertia="0.7673" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.078" MaterialId="human" Position="-0.017,0.132"/>
        <Shape Id="1" Type="disk" Radius="0.1072" MaterialId="human" Position="0.0095,0.058"/>
        <Shape Id="2" Type="disk" Radius="0.112" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1072" MaterialId="human" Position="0.0095,-0.058"/>
        <Shape Id="4" Type="disk" Radius="0.078" MaterialId="human" Position="-0.017,-0.132"/>
    </Agent>
    <Agent Type="pedestrian" Id="219" Mass="60.843" MomentOfInertia="0.967" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,0.1317"/>
        <Shape Id="1" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0095,0.0578"/>
        <Shape Id="2" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0095,-0.0578"/>
        <Shape Id="4" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,-0.1317"/>
    </Agent>
    <Agent Type="pedestrian" Id="220" Mass="78.092" MomentOfInertia="1.4352" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0943" MaterialId="human" Position="-0.017,0.1377"/>
        <Shape Id="1" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,0.0604"/>
        <Shape Id="2" Type="disk" Radius="0.1355" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,-0.0604"/>
        <Shape Id="4" Type="disk" Radius="0.0943" MaterialId="human" Position="-0.017,-0.1377"/>
    </Agent>
    <Agent Type="pedestrian" Id="221" Mass="77.828" MomentOfInertia="1.4505" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0891" MaterialId="human" Position="-0.017,0.1484"/>
        <Shape Id="1" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0095,0.0652"/>
        <Shape Id="2" Type="disk" Radius="0.128" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0095,-0.0652"/>
        <Shape Id="4" Type="disk" Radius="0.0891" MaterialId="human" Position="-0.017,-0.1484"/>
    </Agent>
    <Agent Type="pedestrian" Id="222" Mass="59.034" MomentOfInertia="0.8686" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0738" MaterialId="human" Position="-0.017,0.1397"/>
        <Shape Id="1" Type="disk" Radius="0.1014" MaterialId="human" Position="0.0095,0.0613"/>
        <Shape Id="2" Type="disk" Radius="0.106" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1014" MaterialId="human" Position="0.0095,-0.0613"/>
        <Shape Id="4" Type="disk" Radius="0.0738" MaterialId="human" Position="-0.017,-0.1397"/>
    </Agent>
    <Agent Type="pedestrian" Id="223" Mass="112.571" MomentOfInertia="2.8686" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1051" MaterialId="human" Position="-0.017,0.1729"/>
        <Shape Id="1" Type="disk" Radius="0.1445" MaterialId="human" Position="0.0095,0.0759"/>
        <Shape Id="2" Type="disk" Radius="0.151" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1445" MaterialId="human" Position="0.0095,-0.0759"/>
        <Shape Id="4" Type="disk" Radius="0.1051" MaterialId="human" Position="-0.017,-0.1729"/>
    </Agent>
    <Agent Type="pedestrian" Id="224" Mass="68.855" MomentOfInertia="1.2261" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0863" MaterialId="human" Position="-0.017,0.1462"/>
        <Shape Id="1" Type="disk" Radius="0.1187" MaterialId="human" Position="0.0095,0.0642"/>
        <Shape Id="2" Type="disk" Radius="0.124" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1187" MaterialId="human" Position="0.0095,-0.0642"/>
        <Shape Id="4" Type="disk" Radius="0.0863" MaterialId="human" Position="-0.017,-0.1462"/>
    </Agent>
    <Agent Type="pedestrian" Id="225" Mass="67.798" MomentOfInertia="1.3411" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.08" MaterialId="human" Position="-0.017,0.171"/>
        <Shape Id="1" Type="disk" Radius="0.1101" MaterialId="human" Position="0.0095,0.0751"/>
        <Shape Id="2" Type="disk" Radius="0.115" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1101" MaterialId="human" Position="0.0095,-0.0751"/>
        <Shape Id="4" Type="disk" Radius="0.08" MaterialId="human" Position="-0.017,-0.171"/>
    </Agent>
    <Agent Type="pedestrian" Id="226" Mass="68.117" MomentOfInertia="1.2193" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0943" MaterialId="human" Position="-0.017,0.1337"/>
        <Shape Id="1" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,0.0587"/>
        <Shape Id="2" Type="disk" Radius="0.1355" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,-0.0587"/>
        <Shape Id="4" Type="disk" Radius="0.0943" MaterialId="human" Position="-0.017,-0.1337"/>
    </Agent>
    <Agent Type="pedestrian" Id="227" Mass="95.682" MomentOfInertia="2.3577" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,0.176"/>
        <Shape Id="1" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,0.0773"/>
        <Shape Id="2" Type="disk" Radius="0.143" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,-0.0773"/>
        <Shape Id="4" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,-0.176"/>
    </Agent>
    <Agent Type="pedestrian" Id="228" Mass="87.377" MomentOfInertia="1.8662" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0863" MaterialId="human" Position="-0.017,0.1732"/>
        <Shape Id="1" Type="disk" Radius="0.1187" MaterialId="human" Position="0.0095,0.076"/>
        <Shape Id="2" Type="disk" Radius="0.124" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1187" MaterialId="human" Position="0.0095,-0.076"/>
        <Shape Id="4" Type="disk" Radius="0.0863" MaterialId="human" Position="-0.017,-0.1732"/>
    </Agent>
    <Agent Type="pedestrian" Id="229" Mass="46.754" MomentOfInertia="0.595" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0651" MaterialId="human" Position="-0.017,0.1349"/>
        <Shape Id="1" Type="disk" Radius="0.0895" MaterialId="human" Position="0.0095,0.0592"/>
        <Shape Id="2" Type="disk" Radius="0.0935" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0895" MaterialId="human" Position="0.0095,-0.0592"/>
        <Shape Id="4" Type="disk" Radius="0.0651" MaterialId="human" Position="-0.017,-0.1349"/>
    </Agent>
    <Agent Type="pedestrian" Id="230" Mass="93.822" MomentOfInertia="2.3483" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1145" MaterialId="human" Position="-0.017,0.154"/>
        <Shape Id="1" Type="disk" Radius="0.1574" MaterialId="human" Position="0.0095,0.0676"/>
        <Shape Id="2" Type="disk" Radius="0.1645" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1574" MaterialId="human" Position="0.0095,-0.0676"/>
        <Shape Id="4" Type="disk" Radius="0.1145" MaterialId="human" Position="-0.017,-0.154"/>
    </Agent>
    <Agent Type="pedestrian" Id="231" Mass="61.189" MomentOfInertia="1.0664" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0759" MaterialId="human" Position="-0.017,0.1591"/>
        <Shape Id="1" Type="disk" Radius="0.1043" MaterialId="human" Position="0.0095,0.0699"/>
        <Shape Id="2" Type="disk" Radius="0.109" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1043" MaterialId="human" Position="0.0095,-0.0699"/>
        <Shape Id="4" Type="disk" Radius="0.0759" MaterialId="human" Position="-0.017,-0.1591"/>
    </Agent>
    <Agent Type="pedestrian" Id="232" Mass="69.007" MomentOfInertia="1.1638" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0738" MaterialId="human" Position="-0.017,0.1577"/>
        <Shape Id="1" Type="disk" Radius="0.1014" MaterialId="human" Position="0.0095,0.0692"/>
        <Shape Id="2" Type="disk" Radius="0.106" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1014" MaterialId="human" Position="0.0095,-0.0692"/>
        <Shape Id="4" Type="disk" Radius="0.0738" MaterialId="human" Position="-0.017,-0.1577"/>
    </Agent>
    <Agent Type="pedestrian" Id="233" Mass="87.11" MomentOfInertia="1.934" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0992" MaterialId="human" Position="-0.017,0.1593"/>
        <Shape Id="1" Type="disk" Radius="0.1364" MaterialId="human" Position="0.0095,0.0699"/>
        <Shape Id="2" Type="disk" Radius="0.1425" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1364" MaterialId="human" Position="0.0095,-0.0699"/>
        <Shape Id="4" Type="disk" Radius="0.0992" MaterialId="human" Position="-0.017,-0.1593"/>
    </Agent>
    <Agent Type="pedestrian" Id="234" Mass="98.786" MomentOfInertia="2.4928" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,0.18"/>
        <Shape Id="1" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,0.079"/>
        <Shape Id="2" Type="disk" Radius="0.143" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,-0.079"/>
        <Shape Id="4" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,-0.18"/>
    </Agent>
    <Agent Type="pedestrian" Id="235" Mass="83.334" MomentOfInertia="1.5982" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.079" MaterialId="human" Position="-0.017,0.168"/>
        <Shape Id="1" Type="disk" Radius="0.1086" MaterialId="human" Position="0.0095,0.0738"/>
        <Shape Id="2" Type="disk" Radius="0.1135" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1086" MaterialId="human" Position="0.0095,-0.0738"/>
        <Shape Id="4" Type="disk" Radius="0.079" MaterialId="human" Position="-0.017,-0.168"/>
    </Agent>
    <Agent Type="pedestrian" Id="236" Mass="73.58" MomentOfInertia="1.374" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,0.1547"/>
        <Shape Id="1" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0095,0.0679"/>
        <Shape Id="2" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0095,-0.0679"/>
        <Shape Id="4" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,-0.1547"/>
    </Agent>
    <Agent Type="pedestrian" Id="237" Mass="62.554" MomentOfInertia="0.9728" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0752" MaterialId="human" Position="-0.017,0.1448"/>
        <Shape Id="1" Type="disk" Radius="0.1034" MaterialId="human" Position="0.0095,0.0636"/>
        <Shape Id="2" Type="disk" Radius="0.108" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1034" MaterialId="human" Position="0.0095,-0.0636"/>
        <Shape Id="4" Type="disk" Radius="0.0752" MaterialId="human" Position="-0.017,-0.1448"/>
    </Agent>
    <Agent Type="pedestrian" Id="238" Mass="56.007" MomentOfInertia="0.8434" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0766" MaterialId="human" Position="-0.017,0.1384"/>
        <Shape Id="1" Type="disk" Radius="0.1053" MaterialId="human" Position="0.0095,0.0608"/>
        <Shape Id="2" Type="disk" Radius="0.11" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1053" MaterialId="human" Position="0.0095,-0.0608"/>
        <Shape Id="4" Type="disk" Radius="0.0766" MaterialId="human" Position="-0.017,-0.1384"/>
    </Agent>
    <Agent Type="pedestrian" Id="239" Mass="75.171" MomentOfInertia="1.3141" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,0.1523"/>
        <Shape Id="1" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,0.0668"/>
        <Shape Id="2" Type="disk" Radius="0.116" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,-0.0668"/>
        <Shape Id="4" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,-0.1523"/>
    </Agent>
    <Agent Type="pedestrian" Id="240" Mass="75.482" MomentOfInertia="1.3733" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.079" MaterialId="human" Position="-0.017,0.1605"/>
        <Shape Id="1" Type="disk" Radius="0.1086" MaterialId="human" Position="0.0095,0.0705"/>
        <Shape Id="2" Type="disk" Radius="0.1135" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1086" MaterialId="human" Position="0.0095,-0.0705"/>
        <Shape Id="4" Type="disk" Radius="0.079" MaterialId="human" Position="-0.017,-0.1605"/>
    </Agent>
    <Agent Type="pedestrian" Id="241" Mass="87.834" MomentOfInertia="1.8419" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0814" MaterialId="human" Position="-0.017,0.1776"/>
        <Shape Id="1" Type="disk" Radius="0.112" MaterialId="human" Position="0.0095,0.078"/>
        <Shape Id="2" Type="disk" Radius="0.117" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.112" MaterialId="human" Position="0.0095,-0.078"/>
        <Shape Id="4" Type="disk" Radius="0.0814" MaterialId="human" Position="-0.017,-0.1776"/>
    </Agent>
    <Agent Type="pedestrian" Id="242" Mass="65.231" MomentOfInertia="1.1408" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0915" MaterialId="human" Position="-0.017,0.135"/>
        <Shape Id="1" Type="disk" Radius="0.1258" MaterialId="human" Position="0.0095,0.0593"/>
        <Shape Id="2" Type="disk" Radius="0.1315" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1258" MaterialId="human" Position="0.0095,-0.0593"/>
        <Shape Id="4" Type="disk" Radius="0.0915" MaterialId="human" Position="-0.017,-0.135"/>
    </Agent>
    <Agent Type="pedestrian" Id="243" Mass="75.046" MomentOfInertia="1.3652" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,0.1504"/>
        <Shape Id="1" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,0.066"/>
        <Shape Id="2" Type="disk" Radius="0.123" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,-0.066"/>
        <Shape Id="4" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,-0.1504"/>
    </Agent>
    <Agent Type="pedestrian" Id="244" Mass="58.893" MomentOfInertia="0.9471" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.078" MaterialId="human" Position="-0.017,0.145"/>
        <Shape Id="1" Type="disk" Radius="0.1072" MaterialId="human" Position="0.0095,0.0637"/>
        <Shape Id="2" Type="disk" Radius="0.112" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1072" MaterialId="human" Position="0.0095,-0.0637"/>
        <Shape Id="4" Type="disk" Radius="0.078" MaterialId="human" Position="-0.017,-0.145"/>
    </Agent>
    <Agent Type="pedestrian" Id="245" Mass="99.155" MomentOfInertia="2.4543" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0922" MaterialId="human" Position="-0.017,0.1878"/>
        <Shape Id="1" Type="disk" Radius="0.1268" MaterialId="human" Position="0.0095,0.0824"/>
        <Shape Id="2" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1268" MaterialId="human" Position="0.0095,-0.0824"/>
        <Shape Id="4" Type="disk" Radius="0.0922" MaterialId="human" Position="-0.017,-0.1878"/>
    </Agent>
    <Agent Type="pedestrian" Id="246" Mass="91.248" MomentOfInertia="2.0638" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1016" MaterialId="human" Position="-0.017,0.1584"/>
        <Shape Id="1" Type="disk" Radius="0.1397" MaterialId="human" Position="0.0095,0.0695"/>
        <Shape Id="2" Type="disk" Radius="0.146" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1397" MaterialId="human" Position="0.0095,-0.0695"/>
        <Shape Id="4" Type="disk" Radius="0.1016" MaterialId="human" Position="-0.017,-0.1584"/>
    </Agent>
    <Agent Type="pedestrian" Id="247" Mass="75.616" MomentOfInertia="1.3761" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0936" MaterialId="human" Position="-0.017,0.1374"/>
        <Shape Id="1" Type="disk" Radius="0.1287" MaterialId="human" Position="0.0095,0.0603"/>
        <Shape Id="2" Type="disk" Radius="0.1345" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1287" MaterialId="human" Position="0.0095,-0.0603"/>
        <Shape Id="4" Type="disk" Radius="0.0936" MaterialId="human" Position="-0.017,-0.1374"/>
    </Agent>
    <Agent Type="pedestrian" Id="248" Mass="57.356" MomentOfInertia="0.864" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.08" MaterialId="human" Position="-0.017,0.133"/>
        <Shape Id="1" Type="disk" Radius="0.1101" MaterialId="human" Position="0.0095,0.0584"/>
        <Shape Id="2" Type="disk" Radius="0.115" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1101" MaterialId="human" Position="0.0095,-0.0584"/>
        <Shape Id="4" Type="disk" Radius="0.08" MaterialId="human" Position="-0.017,-0.133"/>
    </Agent>
    <Agent Type="pedestrian" Id="249" Mass="68.453" MomentOfInertia="1.1709" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0825" MaterialId="human" Position="-0.017,0.1465"/>
        <Shape Id="1" Type="disk" Radius="0.1134" MaterialId="human" Position="0.0095,0.0643"/>
        <Shape Id="2" Type="disk" Radius="0.1185" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1134" MaterialId="human" Position="0.0095,-0.0643"/>
        <Shape Id="4" Type="disk" Radius="0.0825" MaterialId="human" Position="-0.017,-0.1465"/>
    </Agent>
    <Agent Type="pedestrian" Id="250" Mass="60.281" MomentOfInertia="0.9654" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0696" MaterialId="human" Position="-0.017,0.1569"/>
        <Shape Id="1" Type="disk" Radius="0.0957" MaterialId="human" Position="0.0095,0.0689"/>
        <Shape Id="2" Type="disk" Radius="0.1" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0957" MaterialId="human" Position="0.0095,-0.0689"/>
        <Shape Id="4" Type="disk" Radius="0.0696" MaterialId="human" Position="-0.017,-0.1569"/>
    </Agent>
    <Agent Type="pedestrian" Id="251" Mass="75.848" MomentOfInertia="1.6887" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0912" MaterialId="human" Position="-0.017,0.1723"/>
        <Shape Id="1" Type="disk" Radius="0.1254" MaterialId="human" Position="0.0095,0.0757"/>
        <Shape Id="2" Type="disk" Radius="0.131" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1254" MaterialId="human" Position="0.0095,-0.0757"/>
        <Shape Id="4" Type="disk" Radius="0.0912" MaterialId="human" Position="-0.017,-0.1723"/>
    </Agent>
    <Agent Type="pedestrian" Id="252" Mass="82.945" MomentOfInertia="1.5198" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.079" MaterialId="human" Position="-0.017,0.1615"/>
        <Shape Id="1" Type="disk" Radius="0.1086" MaterialId="human" Position="0.0095,0.0709"/>
        <Shape Id="2" Type="disk" Radius="0.1135" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1086" MaterialId="human" Position="0.0095,-0.0709"/>
        <Shape Id="4" Type="disk" Radius="0.079" MaterialId="human" Position="-0.017,-0.1615"/>
    </Agent>
    <Agent Type="pedestrian" Id="253" Mass="70.656" MomentOfInertia="1.3212" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0891" MaterialId="human" Position="-0.017,0.1489"/>
        <Shape Id="1" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0095,0.0654"/>
        <Shape Id="2" Type="disk" Radius="0.128" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0095,-0.0654"/>
        <Shape Id="4" Type="disk" Radius="0.0891" MaterialId="human" Position="-0.017,-0.1489"/>
    </Agent>
    <Agent Type="pedestrian" Id="254" Mass="87.124" MomentOfInertia="1.9104" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.095" MaterialId="human" Position="-0.017,0.164"/>
        <Shape Id="1" Type="disk" Radius="0.1306" MaterialId="human" Position="0.0095,0.072"/>
        <Shape Id="2" Type="disk" Radius="0.1365" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1306" MaterialId="human" Position="0.0095,-0.072"/>
        <Shape Id="4" Type="disk" Radius="0.095" MaterialId="human" Position="-0.017,-0.164"/>
    </Agent>
    <Agent Type="pedestrian" Id="255" Mass="47.343" MomentOfInertia="0.6497" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0748" MaterialId="human" Position="-0.017,0.1292"/>
        <Shape Id="1" Type="disk" Radius="0.1029" MaterialId="human" Position="0.0095,0.0567"/>
        <Shape Id="2" Type="disk" Radius="0.1075" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1029" MaterialId="human" Position="0.0095,-0.0567"/>
        <Shape Id="4" Type="disk" Radius="0.0748" MaterialId="human" Position="-0.017,-0.1292"/>
    </Agent>
    <Agent Type="pedestrian" Id="256" Mass="98.126" MomentOfInertia="2.2926" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,0.181"/>
        <Shape Id="1" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,0.0795"/>
        <Shape Id="2" Type="disk" Radius="0.13" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,-0.0795"/>
        <Shape Id="4" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,-0.181"/>
    </Agent>
    <Agent Type="pedestrian" Id="257" Mass="77.463" MomentOfInertia="1.3765" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0832" MaterialId="human" Position="-0.017,0.1508"/>
        <Shape Id="1" Type="disk" Radius="0.1144" MaterialId="human" Position="0.0095,0.0662"/>
        <Shape Id="2" Type="disk" Radius="0.1195" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1144" MaterialId="human" Position="0.0095,-0.0662"/>
        <Shape Id="4" Type="disk" Radius="0.0832" MaterialId="human" Position="-0.017,-0.1508"/>
    </Agent>
    <Agent Type="pedestrian" Id="258" Mass="87.897" MomentOfInertia="1.904" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,0.1764"/>
        <Shape Id="1" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,0.0774"/>
        <Shape Id="2" Type="disk" Radius="0.123" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,-0.0774"/>
        <Shape Id="4" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,-0.1764"/>
    </Agent>
    <Agent Type="pedestrian" Id="259" Mass="69.907" MomentOfInertia="1.4078" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0825" MaterialId="human" Position="-0.017,0.17"/>
        <Shape Id="1" Type="disk" Radius="0.1134" MaterialId="human" Position="0.0095,0.0746"/>
        <Shape Id="2" Type="disk" Radius="0.1185" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1134" MaterialId="human" Position="0.0095,-0.0746"/>
        <Shape Id="4" Type="disk" Radius="0.0825" MaterialId="human" Position="-0.017,-0.17"/>
    </Agent>
    <Agent Type="pedestrian" Id="260" Mass="108.871" MomentOfInertia="2.7665" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.095" MaterialId="human" Position="-0.017,0.188"/>
        <Shape Id="1" Type="disk" Radius="0.1306" MaterialId="human" Position="0.0095,0.0825"/>
        <Shape Id="2" Type="disk" Radius="0.1365" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1306" MaterialId="human" Position="0.0095,-0.0825"/>
        <Shape Id="4" Type="disk" Radius="0.095" MaterialId="human" Position="-0.017,-0.188"/>
    </Agent>
    <Agent Type="pedestrian" Id="261" Mass="75.276" MomentOfInertia="1.4842" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0915" MaterialId="human" Position="-0.017,0.153"/>
        <Shape Id="1" Type="disk" Radius="0.1258" MaterialId="human" Position="0.0095,0.0672"/>
        <Shape Id="2" Type="disk" Radius="0.1315" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1258" MaterialId="human" Position="0.0095,-0.0672"/>
        <Shape Id="4" Type="disk" Radius="0.0915" MaterialId="human" Position="-0.017,-0.153"/>
    </Agent>
    <Agent Type="pedestrian" Id="262" Mass="59.317" MomentOfInertia="1.0191" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0738" MaterialId="human" Position="-0.017,0.1602"/>
        <Shape Id="1" Type="disk" Radius="0.1014" MaterialId="human" Position="0.0095,0.0703"/>
        <Shape Id="2" Type="disk" Radius="0.106" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1014" MaterialId="human" Position="0.0095,-0.0703"/>
        <Shape Id="4" Type="disk" Radius="0.0738" MaterialId="human" Position="-0.017,-0.1602"/>
    </Agent>
    <Agent Type="pedestrian" Id="263" Mass="89.048" MomentOfInertia="1.6476" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0898" MaterialId="human" Position="-0.017,0.1462"/>
        <Shape Id="1" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0095,0.0642"/>
        <Shape Id="2" Type="disk" Radius="0.129" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0095,-0.0642"/>
        <Shape Id="4" Type="disk" Radius="0.0898" MaterialId="human" Position="-0.017,-0.1462"/>
    </Agent>
    <Agent Type="pedestrian" Id="264" Mass="38.295" MomentOfInertia="0.4394" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0693" MaterialId="human" Position="-0.017,0.1162"/>
        <Shape Id="1" Type="disk" Radius="0.0952" MaterialId="human" Position="0.0095,0.051"/>
        <Shape Id="2" Type="disk" Radius="0.0995" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0952" MaterialId="human" Position="0.0095,-0.051"/>
        <Shape Id="4" Type="disk" Radius="0.0693" MaterialId="human" Position="-0.017,-0.1162"/>
    </Agent>
    <Agent Type="pedestrian" Id="265" Mass="47.925" MomentOfInertia="0.5563" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0665" MaterialId="human" Position="-0.017,0.122"/>
        <Shape Id="1" Type="disk" Radius="0.0914" MaterialId="human" Position="0.0095,0.0536"/>
        <Shape Id="2" Type="disk" Radius="0.0955" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0914" MaterialId="human" Position="0.0095,-0.0536"/>
        <Shape Id="4" Type="disk" Radius="0.0665" MaterialId="human" Position="-0.017,-0.122"/>
    </Agent>
    <Agent Type="pedestrian" Id="266" Mass="107.53" MomentOfInertia="2.911" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,0.192"/>
        <Shape Id="1" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,0.0843"/>
        <Shape Id="2" Type="disk" Radius="0.143" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,-0.0843"/>
        <Shape Id="4" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,-0.192"/>
    </Agent>
    <Agent Type="pedestrian" Id="267" Mass="77.295" MomentOfInertia="1.5205" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0957" MaterialId="human" Position="-0.017,0.1458"/>
        <Shape Id="1" Type="disk" Radius="0.1316" MaterialId="human" Position="0.0095,0.064"/>
        <Shape Id="2" Type="disk" Radius="0.1375" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1316" MaterialId="human" Position="0.0095,-0.064"/>
        <Shape Id="4" Type="disk" Radius="0.0957" MaterialId="human" Position="-0.017,-0.1458"/>
    </Agent>
    <Agent Type="pedestrian" Id="268" Mass="70.586" MomentOfInertia="1.2117" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0919" MaterialId="human" Position="-0.017,0.1316"/>
        <Shape Id="1" Type="disk" Radius="0.1263" MaterialId="human" Position="0.0095,0.0578"/>
        <Shape Id="2" Type="disk" Radius="0.132" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1263" MaterialId="human" Position="0.0095,-0.0578"/>
        <Shape Id="4" Type="disk" Radius="0.0919" MaterialId="human" Position="-0.017,-0.1316"/>
    </Agent>
    <Agent Type="pedestrian" Id="269" Mass="99.61" MomentOfInertia="2.7567" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1041" MaterialId="human" Position="-0.017,0.1889"/>
        <Shape Id="1" Type="disk" Radius="0.1431" MaterialId="human" Position="0.0095,0.0829"/>
        <Shape Id="2" Type="disk" Radius="0.1495" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1431" MaterialId="human" Position="0.0095,-0.0829"/>
        <Shape Id="4" Type="disk" Radius="0.1041" MaterialId="human" Position="-0.017,-0.1889"/>
    </Agent>
    <Agent Type="pedestrian" Id="270" Mass="52.161" MomentOfInertia="0.7409" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0699" MaterialId="human" Position="-0.017,0.1411"/>
        <Shape Id="1" Type="disk" Radius="0.0962" MaterialId="human" Position="0.0095,0.0619"/>
        <Shape Id="2" Type="disk" Radius="0.1005" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0962" MaterialId="human" Position="0.0095,-0.0619"/>
        <Shape Id="4" Type="disk" Radius="0.0699" MaterialId="human" Position="-0.017,-0.1411"/>
    </Agent>
    <Agent Type="pedestrian" Id="271" Mass="67.577" MomentOfInertia="1.0129" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0821" MaterialId="human" Position="-0.017,0.1289"/>
        <Shape Id="1" Type="disk" Radius="0.1129" MaterialId="human" Position="0.0095,0.0566"/>
        <Shape Id="2" Type="disk" Radius="0.118" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1129" MaterialId="human" Position="0.0095,-0.0566"/>
        <Shape Id="4" Type="disk" Radius="0.0821" MaterialId="human" Position="-0.017,-0.1289"/>
    </Agent>
    <Agent Type="pedestrian" Id="272" Mass="63.128" MomentOfInertia="1.0122" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0825" MaterialId="human" Position="-0.017,0.1375"/>
        <Shape Id="1" Type="disk" Radius="0.1134" MaterialId="human" Position="0.0095,0.0604"/>
        <Shape Id="2" Type="disk" Radius="0.1185" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1134" MaterialId="human" Position="0.0095,-0.0604"/>
        <Shape Id="4" Type="disk" Radius="0.0825" MaterialId="human" Position="-0.017,-0.1375"/>
    </Agent>
    <Agent Type="pedestrian" Id="273" Mass="97.662" MomentOfInertia="2.4772" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1002" MaterialId="human" Position="-0.017,0.1798"/>
        <Shape Id="1" Type="disk" Radius="0.1378" MaterialId="human" Position="0.0095,0.0789"/>
        <Shape Id="2" Type="disk" Radius="0.144" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1378" MaterialId="human" Position="0.0095,-0.0789"/>
        <Shape Id="4" Type="disk" Radius="0.1002" MaterialId="human" Position="-0.017,-0.1798"/>
    </Agent>
    <Agent Type="pedestrian" Id="274" Mass="55.301" MomentOfInertia="0.7565" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0724" MaterialId="human" Position="-0.017,0.1326"/>
        <Shape Id="1" Type="disk" Radius="0.0995" MaterialId="human" Position="0.0095,0.0582"/>
        <Shape Id="2" Type="disk" Radius="0.104" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0995" MaterialId="human" Position="0.0095,-0.0582"/>
        <Shape Id="4" Type="disk" Radius="0.0724" MaterialId="human" Position="-0.017,-0.1326"/>
    </Agent>
    <Agent Type="pedestrian" Id="275" Mass="84.477" MomentOfInertia="1.696" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,0.1649"/>
        <Shape Id="1" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,0.0724"/>
        <Shape Id="2" Type="disk" Radius="0.123" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,-0.0724"/>
        <Shape Id="4" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,-0.1649"/>
    </Agent>
    <Agent Type="pedestrian" Id="276" Mass="57.261" MomentOfInertia="0.9427" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,0.1355"/>
        <Shape Id="1" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0095,0.0595"/>
        <Shape Id="2" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0095,-0.0595"/>
        <Shape Id="4" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,-0.1355"/>
    </Agent>
    <Agent Type="pedestrian" Id="277" Mass="76.784" MomentOfInertia="1.4507" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0954" MaterialId="human" Position="-0.017,0.1401"/>
        <Shape Id="1" Type="disk" Radius="0.1311" MaterialId="human" Position="0.0095,0.0615"/>
        <Shape Id="2" Type="disk" Radius="0.137" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1311" MaterialId="human" Position="0.0095,-0.0615"/>
        <Shape Id="4" Type="disk" Radius="0.0954" MaterialId="human" Position="-0.017,-0.1401"/>
    </Agent>
    <Agent Type="pedestrian" Id="278" Mass="72.947" MomentOfInertia="1.2652" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0776" MaterialId="human" Position="-0.017,0.1559"/>
        <Shape Id="1" Type="disk" Radius="0.1067" MaterialId="human" Position="0.0095,0.0684"/>
        <Shape Id="2" Type="disk" Radius="0.1115" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1067" MaterialId="human" Position="0.0095,-0.0684"/>
        <Shape Id="4" Type="disk" Radius="0.0776" MaterialId="human" Position="-0.017,-0.1559"/>
    </Agent>
    <Agent Type="pedestrian" Id="279" Mass="93.146" MomentOfInertia="2.0199" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.087" MaterialId="human" Position="-0.017,0.1745"/>
        <Shape Id="1" Type="disk" Radius="0.1196" MaterialId="human" Position="0.0095,0.0766"/>
        <Shape Id="2" Type="disk" Radius="0.125" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1196" MaterialId="human" Position="0.0095,-0.0766"/>
        <Shape Id="4" Type="disk" Radius="0.087" MaterialId="human" Position="-0.017,-0.1745"/>
    </Agent>
    <Agent Type="pedestrian" Id="280" Mass="86.515" MomentOfInertia="1.8793" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,0.1695"/>
        <Shape Id="1" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,0.0744"/>
        <Shape Id="2" Type="disk" Radius="0.13" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,-0.0744"/>
        <Shape Id="4" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,-0.1695"/>
    </Agent>
    <Agent Type="pedestrian" Id="281" Mass="59.942" MomentOfInertia="0.928" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0786" MaterialId="human" Position="-0.017,0.1389"/>
        <Shape Id="1" Type="disk" Radius="0.1081" MaterialId="human" Position="0.0095,0.061"/>
        <Shape Id="2" Type="disk" Radius="0.113" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1081" MaterialId="human" Position="0.0095,-0.061"/>
        <Shape Id="4" Type="disk" Radius="0.0786" MaterialId="human" Position="-0.017,-0.1389"/>
    </Agent>
    <Agent Type="pedestrian" Id="282" Mass="80.875" MomentOfInertia="1.6349" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0894" MaterialId="human" Position="-0.017,0.1601"/>
        <Shape Id="1" Type="disk" Radius="0.123" MaterialId="human" Position="0.0095,0.0703"/>
        <Shape Id="2" Type="disk" Radius="0.1285" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.123" MaterialId="human" Position="0.0095,-0.0703"/>
        <Shape Id="4" Type="disk" Radius="0.0894" MaterialId="human" Position="-0.017,-0.1601"/>
    </Agent>
    <Agent Type="pedestrian" Id="283" Mass="85.862" MomentOfInertia="1.963" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1058" MaterialId="human" Position="-0.017,0.1532"/>
        <Shape Id="1" Type="disk" Radius="0.1455" MaterialId="human" Position="0.0095,0.0673"/>
        <Shape Id="2" Type="disk" Radius="0.152" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1455" MaterialId="human" Position="0.0095,-0.0673"/>
        <Shape Id="4" Type="disk" Radius="0.1058" MaterialId="human" Position="-0.017,-0.1532"/>
    </Agent>
    <Agent Type="pedestrian" Id="284" Mass="62.724" MomentOfInertia="0.98" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,0.1368"/>
        <Shape Id="1" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,0.06"/>
        <Shape Id="2" Type="disk" Radius="0.116" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,-0.06"/>
        <Shape Id="4" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,-0.1368"/>
    </Agent>
    <Agent Type="pedestrian" Id="285" Mass="78.871" MomentOfInertia="1.2819" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,0.126"/>
        <Shape Id="1" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,0.0553"/>
        <Shape Id="2" Type="disk" Radius="0.13" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,-0.0553"/>
        <Shape Id="4" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,-0.126"/>
    </Agent>
    <Agent Type="pedestrian" Id="286" Mass="58.401" MomentOfInertia="0.9787" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.08" MaterialId="human" Position="-0.017,0.1475"/>
        <Shape Id="1" Type="disk" Radius="0.1101" MaterialId="human" Position="0.0095,0.0647"/>
        <Shape Id="2" Type="disk" Radius="0.115" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1101" MaterialId="human" Position="0.0095,-0.0647"/>
        <Shape Id="4" Type="disk" Radius="0.08" MaterialId="human" Position="-0.017,-0.1475"/>
    </Agent>
    <Agent Type="pedestrian" Id="287" Mass="57.426" MomentOfInertia="0.7713" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0825" MaterialId="human" Position="-0.017,0.1135"/>
        <Shape Id="1" Type="disk" Radius="0.1134" MaterialId="human" Position="0.0095,0.0498"/>
        <Shape Id="2" Type="disk" Radius="0.1185" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1134" MaterialId="human" Position="0.0095,-0.0498"/>
        <Shape Id="4" Type="disk" Radius="0.0825" MaterialId="human" Position="-0.017,-0.1135"/>
    </Agent>
    <Agent Type="pedestrian" Id="288" Mass="105.629" MomentOfInertia="2.7361" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1065" MaterialId="human" Position="-0.017,0.1735"/>
        <Shape Id="1" Type="disk" Radius="0.1464" MaterialId="human" Position="0.0095,0.0762"/>
        <Shape Id="2" Type="disk" Radius="0.153" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1464" MaterialId="human" Position="0.0095,-0.0762"/>
        <Shape Id="4" Type="disk" Radius="0.1065" MaterialId="human" Position="-0.017,-0.1735"/>
    </Agent>
    <Agent Type="pedestrian" Id="289" Mass="74.466" MomentOfInertia="1.5659" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0922" MaterialId="human" Position="-0.017,0.1618"/>
        <Shape Id="1" Type="disk" Radius="0.1268" MaterialId="human" Position="0.0095,0.071"/>
        <Shape Id="2" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1268" MaterialId="human" Position="0.0095,-0.071"/>
        <Shape Id="4" Type="disk" Radius="0.0922" MaterialId="human" Position="-0.017,-0.1618"/>
    </Agent>
    <Agent Type="pedestrian" Id="290" Mass="73.558" MomentOfInertia="1.4055" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0985" MaterialId="human" Position="-0.017,0.1365"/>
        <Shape Id="1" Type="disk" Radius="0.1354" MaterialId="human" Position="0.0095,0.0599"/>
        <Shape Id="2" Type="disk" Radius="0.1415" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1354" MaterialId="human" Position="0.0095,-0.0599"/>
        <Shape Id="4" Type="disk" Radius="0.0985" MaterialId="human" Position="-0.017,-0.1365"/>
    </Agent>
    <Agent Type="pedestrian" Id="291" Mass="100.581" MomentOfInertia="2.3428" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.103" MaterialId="human" Position="-0.017,0.161"/>
        <Shape Id="1" Type="disk" Radius="0.1416" MaterialId="human" Position="0.0095,0.0707"/>
        <Shape Id="2" Type="disk" Radius="0.148" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1416" MaterialId="human" Position="0.0095,-0.0707"/>
        <Shape Id="4" Type="disk" Radius="0.103" MaterialId="human" Position="-0.017,-0.161"/>
    </Agent>
    <Agent Type="pedestrian" Id="292" Mass="74.644" MomentOfInertia="1.4309" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0992" MaterialId="human" Position="-0.017,0.1358"/>
        <Shape Id="1" Type="disk" Radius="0.1364" MaterialId="human" Position="0.0095,0.0596"/>
        <Shape Id="2" Type="disk" Radius="0.1425" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1364" MaterialId="human" Position="0.0095,-0.0596"/>
        <Shape Id="4" Type="disk" Radius="0.0992" MaterialId="human" Position="-0.017,-0.1358"/>
    </Agent>
    <Agent Type="pedestrian" Id="293" Mass="97.794" MomentOfInertia="2.343" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0936" MaterialId="human" Position="-0.017,0.1804"/>
        <Shape Id="1" Type="disk" Radius="0.1287" MaterialId="human" Position="0.0095,0.0792"/>
        <Shape Id="2" Type="disk" Radius="0.1345" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1287" MaterialId="human" Position="0.0095,-0.0792"/>
        <Shape Id="4" Type="disk" Radius="0.0936" MaterialId="human" Position="-0.017,-0.1804"/>
    </Agent>
    <Agent Type="pedestrian" Id="294" Mass="75.568" MomentOfInertia="1.3023" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0891" MaterialId="human" Position="-0.017,0.1369"/>
        <Shape Id="1" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0095,0.0601"/>
        <Shape Id="2" Type="disk" Radius="0.128" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0095,-0.0601"/>
        <Shape Id="4" Type="disk" Radius="0.0891" MaterialId="human" Position="-0.017,-0.1369"/>
    </Agent>
    <Agent Type="pedestrian" Id="295" Mass="49.29" MomentOfInertia="0.6031" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0727" MaterialId="human" Position="-0.017,0.1183"/>
        <Shape Id="1" Type="disk" Radius="0.1" MaterialId="human" Position="0.0095,0.0519"/>
        <Shape Id="2" Type="disk" Radius="0.1045" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1" MaterialId="human" Position="0.0095,-0.0519"/>
        <Shape Id="4" Type="disk" Radius="0.0727" MaterialId="human" Position="-0.017,-0.1183"/>
    </Agent>
    <Agent Type="pedestrian" Id="296" Mass="84.193" MomentOfInertia="1.7673" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0908" MaterialId="human" Position="-0.017,0.1637"/>
        <Shape Id="1" Type="disk" Radius="0.1249" MaterialId="human" Position="0.0095,0.0719"/>
        <Shape Id="2" Type="disk" Radius="0.1305" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1249" MaterialId="human" Position="0.0095,-0.0719"/>
        <Shape Id="4" Type="disk" Radius="0.0908" MaterialId="human" Position="-0.017,-0.1637"/>
    </Agent>
    <Agent Type="pedestrian" Id="297" Mass="90.025" MomentOfInertia="1.8569" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,0.1615"/>
        <Shape Id="1" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,0.0709"/>
        <Shape Id="2" Type="disk" Radius="0.13" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,-0.0709"/>
        <Shape Id="4" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,-0.1615"/>
    </Agent>
    <Agent Type="pedestrian" Id="298" Mass="66.202" MomentOfInertia="1.0681" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,0.1361"/>
        <Shape Id="1" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,0.0598"/>
        <Shape Id="2" Type="disk" Radius="0.1205" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,-0.0598"/>
        <Shape Id="4" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,-0.1361"/>
    </Agent>
    <Agent Type="pedestrian" Id="299" Mass="63.1" MomentOfInertia="0.9684" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.08" MaterialId="human" Position="-0.017,0.1355"/>
        <Shape Id="1" Type="disk" Radius="0.1101" MaterialId="human" Position="0.0095,0.0595"/>
        <Shape Id="2" Type="disk" Radius="0.115" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1101" MaterialId="human" Position="0.0095,-0.0595"/>
        <Shape Id="4" Type="disk" Radius="0.08" MaterialId="human" Position="-0.017,-0.1355"/>
    </Agent>
    <Agent Type="pedestrian" Id="300" Mass="88.472" MomentOfInertia="2.1131" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,0.1876"/>
        <Shape Id="1" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,0.0824"/>
        <Shape Id="2" Type="disk" Radius="0.127" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,-0.0824"/>
        <Shape Id="4" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,-0.1876"/>
    </Agent>
    <Agent Type="pedestrian" Id="301" Mass="72.328" MomentOfInertia="1.2351" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.096" MaterialId="human" Position="-0.017,0.1235"/>
        <Shape Id="1" Type="disk" Radius="0.1321" MaterialId="human" Position="0.0095,0.0542"/>
        <Shape Id="2" Type="disk" Radius="0.138" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1321" MaterialId="human" Position="0.0095,-0.0542"/>
        <Shape Id="4" Type="disk" Radius="0.096" MaterialId="human" Position="-0.017,-0.1235"/>
    </Agent>
    <Agent Type="pedestrian" Id="302" Mass="80.799" MomentOfInertia="1.6719" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0922" MaterialId="human" Position="-0.017,0.1593"/>
        <Shape Id="1" Type="disk" Radius="0.1268" MaterialId="human" Position="0.0095,0.0699"/>
        <Shape Id="2" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1268" MaterialId="human" Position="0.0095,-0.0699"/>
        <Shape Id="4" Type="disk" Radius="0.0922" MaterialId="human" Position="-0.017,-0.1593"/>
    </Agent>
    <Agent Type="pedestrian" Id="303" Mass="98.634" MomentOfInertia="2.139" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0971" MaterialId="human" Position="-0.017,0.1589"/>
        <Shape Id="1" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0095,0.0698"/>
        <Shape Id="2" Type="disk" Radius="0.1395" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0095,-0.0698"/>
        <Shape Id="4" Type="disk" Radius="0.0971" MaterialId="human" Position="-0.017,-0.1589"/>
    </Agent>
    <Agent Type="pedestrian" Id="304" Mass="64.535" MomentOfInertia="1.1061" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0863" MaterialId="human" Position="-0.017,0.1407"/>
        <Shape Id="1" Type="disk" Radius="0.1187" MaterialId="human" Position="0.0095,0.0618"/>
        <Shape Id="2" Type="disk" Radius="0.124" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1187" MaterialId="human" Position="0.0095,-0.0618"/>
        <Shape Id="4" Type="disk" Radius="0.0863" MaterialId="human" Position="-0.017,-0.1407"/>
    </Agent>
    <Agent Type="pedestrian" Id="305" Mass="95.237" MomentOfInertia="2.1918" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0936" MaterialId="human" Position="-0.017,0.1739"/>
        <Shape Id="1" Type="disk" Radius="0.1287" MaterialId="human" Position="0.0095,0.0763"/>
        <Shape Id="2" Type="disk" Radius="0.1345" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1287" MaterialId="human" Position="0.0095,-0.0763"/>
        <Shape Id="4" Type="disk" Radius="0.0936" MaterialId="human" Position="-0.017,-0.1739"/>
    </Agent>
    <Agent Type="pedestrian" Id="306" Mass="79.141" MomentOfInertia="1.3686" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0891" MaterialId="human" Position="-0.017,0.1374"/>
        <Shape Id="1" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0095,0.0603"/>
        <Shape Id="2" Type="disk" Radius="0.128" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0095,-0.0603"/>
        <Shape Id="4" Type="disk" Radius="0.0891" MaterialId="human" Position="-0.017,-0.1374"/>
    </Agent>
    <Agent Type="pedestrian" Id="307" Mass="72.399" MomentOfInertia="1.3266" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.079" MaterialId="human" Position="-0.017,0.1615"/>
        <Shape Id="1" Type="disk" Radius="0.1086" MaterialId="human" Position="0.0095,0.0709"/>
        <Shape Id="2" Type="disk" Radius="0.1135" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1086" MaterialId="human" Position="0.0095,-0.0709"/>
        <Shape Id="4" Type="disk" Radius="0.079" MaterialId="human" Position="-0.017,-0.1615"/>
    </Agent>
    <Agent Type="pedestrian" Id="308" Mass="65.36" MomentOfInertia="1.0378" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0811" MaterialId="human" Position="-0.017,0.1384"/>
        <Shape Id="1" Type="disk" Radius="0.1115" MaterialId="human" Position="0.0095,0.0608"/>
        <Shape Id="2" Type="disk" Radius="0.1165" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1115" MaterialId="human" Position="0.0095,-0.0608"/>
        <Shape Id="4" Type="disk" Radius="0.0811" MaterialId="human" Position="-0.017,-0.1384"/>
    </Agent>
    <Agent Type="pedestrian" Id="309" Mass="49.802" MomentOfInertia="0.6911" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0755" MaterialId="human" Position="-0.017,0.1295"/>
        <Shape Id="1" Type="disk" Radius="0.1038" MaterialId="human" Position="0.0095,0.0568"/>
        <Shape Id="2" Type="disk" Radius="0.1085" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1038" MaterialId="human" Position="0.0095,-0.0568"/>
        <Shape Id="4" Type="disk" Radius="0.0755" MaterialId="human" Position="-0.017,-0.1295"/>
    </Agent>
    <Agent Type="pedestrian" Id="310" Mass="77.249" MomentOfInertia="1.4255" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.08" MaterialId="human" Position="-0.017,0.161"/>
        <Shape Id="1" Type="disk" Radius="0.1101" MaterialId="human" Position="0.0095,0.0707"/>
        <Shape Id="2" Type="disk" Radius="0.115" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1101" MaterialId="human" Position="0.0095,-0.0707"/>
        <Shape Id="4" Type="disk" Radius="0.08" MaterialId="human" Position="-0.017,-0.161"/>
    </Agent>
    <Agent Type="pedestrian" Id="311" Mass="84.362" MomentOfInertia="1.7517" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1009" MaterialId="human" Position="-0.017,0.1456"/>
        <Shape Id="1" Type="disk" Radius="0.1388" MaterialId="human" Position="0.0095,0.0639"/>
        <Shape Id="2" Type="disk" Radius="0.145" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1388" MaterialId="human" Position="0.0095,-0.0639"/>
        <Shape Id="4" Type="disk" Radius="0.1009" MaterialId="human" Position="-0.017,-0.1456"/>
    </Agent>
    <Agent Type="pedestrian" Id="312" Mass="81.245" MomentOfInertia="1.5633" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0811" MaterialId="human" Position="-0.017,0.1654"/>
        <Shape Id="1" Type="disk" Radius="0.1115" MaterialId="human" Position="0.0095,0.0726"/>
        <Shape Id="2" Type="disk" Radius="0.1165" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1115" MaterialId="human" Position="0.0095,-0.0726"/>
        <Shape Id="4" Type="disk" Radius="0.0811" MaterialId="human" Position="-0.017,-0.1654"/>
    </Agent>
    <Agent Type="pedestrian" Id="313" Mass="106.119" MomentOfInertia="2.4029" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,0.162"/>
        <Shape Id="1" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,0.0711"/>
        <Shape Id="2" Type="disk" Radius="0.143" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,-0.0711"/>
        <Shape Id="4" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,-0.162"/>
    </Agent>
    <Agent Type="pedestrian" Id="314" Mass="84.975" MomentOfInertia="1.6982" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.08" MaterialId="human" Position="-0.017,0.1725"/>
        <Shape Id="1" Type="disk" Radius="0.1101" MaterialId="human" Position="0.0095,0.0757"/>
        <Shape Id="2" Type="disk" Radius="0.115" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1101" MaterialId="human" Position="0.0095,-0.0757"/>
        <Shape Id="4" Type="disk" Radius="0.08" MaterialId="human" Position="-0.017,-0.1725"/>
    </Agent>
    <Agent Type="pedestrian" Id="315" Mass="54.056" MomentOfInertia="0.8268" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0748" MaterialId="human" Position="-0.017,0.1432"/>
        <Shape Id="1" Type="disk" Radius="0.1029" MaterialId="human" Position="0.0095,0.0629"/>
        <Shape Id="2" Type="disk" Radius="0.1075" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1029" MaterialId="human" Position="0.0095,-0.0629"/>
        <Shape Id="4" Type="disk" Radius="0.0748" MaterialId="human" Position="-0.017,-0.1432"/>
    </Agent>
    <Agent Type="pedestrian" Id="316" Mass="97.168" MomentOfInertia="2.3533" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0988" MaterialId="human" Position="-0.017,0.1742"/>
        <Shape Id="1" Type="disk" Radius="0.1359" MaterialId="human" Position="0.0095,0.0765"/>
        <Shape Id="2" Type="disk" Radius="0.142" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1359" MaterialId="human" Position="0.0095,-0.0765"/>
        <Shape Id="4" Type="disk" Radius="0.0988" MaterialId="human" Position="-0.017,-0.1742"/>
    </Agent>
    <Agent Type="pedestrian" Id="317" Mass="95.58" MomentOfInertia="2.0103" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,0.1645"/>
        <Shape Id="1" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,0.0722"/>
        <Shape Id="2" Type="disk" Radius="0.13" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,-0.0722"/>
        <Shape Id="4" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,-0.1645"/>
    </Agent>
    <Agent Type="pedestrian" Id="318" Mass="94.461" MomentOfInertia="2.042" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1002" MaterialId="human" Position="-0.017,0.1533"/>
        <Shape Id="1" Type="disk" Radius="0.1378" MaterialId="human" Position="0.0095,0.0673"/>
        <Shape Id="2" Type="disk" Radius="0.144" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1378" MaterialId="human" Position="0.0095,-0.0673"/>
        <Shape Id="4" Type="disk" Radius="0.1002" MaterialId="human" Position="-0.017,-0.1533"/>
    </Agent>
    <Agent Type="pedestrian" Id="319" Mass="61.08" MomentOfInertia="0.9382" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0759" MaterialId="human" Position="-0.017,0.1421"/>
        <Shape Id="1" Type="disk" Radius="0.1043" MaterialId="human" Position="0.0095,0.0624"/>
        <Shape Id="2" Type="disk" Radius="0.109" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1043" MaterialId="human" Position="0.0095,-0.0624"/>
        <Shape Id="4" Type="disk" Radius="0.0759" MaterialId="human" Position="-0.017,-0.1421"/>
    </Agent>
</Agents>
