<?xml version="1.0" encoding="utf-8"?>
<Agents>
    <Agent Type="pedestrian" Id="0" Mass="65.805" MomentOfInertia="1.1902" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0915" MaterialId="human" Position="-0.017,0.14"/>
        <Shape Id="1" Type="disk" Radius="0.1258" MaterialId="human" Position="0.0095,0.0614"/>
        <Shape Id="2" Type="disk" Radius="0.1315" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1258" MaterialId="human" Position="0.0095,-0.0614"/>
        <Shape Id="4" Type="disk" Radius="0.0915" MaterialId="human" Position="-0.017,-0.14"/>
    </Agent>
    <Agent Type="pedestrian" Id="1" Mass="70.839" MomentOfInertia="1.2243" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0919" MaterialId="human" Position="-0.017,0.1326"/>
        <Shape Id="1" Type="disk" Radius="0.1263" MaterialId="human" Position="0.0095,0.0582"/>
        <Shape Id="2" Type="disk" Radius="0.132" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1263" MaterialId="human" Position="0.0095,-0.0582"/>
        <Shape Id="4" Type="disk" Radius="0.0919" MaterialId="human" Position="-0.017,-0.1326"/>
    </Agent>
    <Agent Type="pedestrian" Id="2" Mass="87.746" MomentOfInertia="1.7696" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,0.165"/>
        <Shape Id="1" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0095,0.0725"/>
        <Shape Id="2" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0095,-0.0725"/>
        <Shape Id="4" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,-0.165"/>
    </Agent>
    <Agent Type="pedestrian" Id="3" Mass="79.678" MomentOfInertia="1.7005" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0954" MaterialId="human" Position="-0.017,0.1591"/>
        <Shape Id="1" Type="disk" Radius="0.1311" MaterialId="human" Position="0.0095,0.0699"/>
        <Shape Id="2" Type="disk" Radius="0.137" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1311" MaterialId="human" Position="0.0095,-0.0699"/>
        <Shape Id="4" Type="disk" Radius="0.0954" MaterialId="human" Position="-0.017,-0.1591"/>
    </Agent>
    <Agent Type="pedestrian" Id="4" Mass="57.246" MomentOfInertia="0.9503" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0689" MaterialId="human" Position="-0.017,0.1626"/>
        <Shape Id="1" Type="disk" Radius="0.0947" MaterialId="human" Position="0.0095,0.0714"/>
        <Shape Id="2" Type="disk" Radius="0.099" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0947" MaterialId="human" Position="0.0095,-0.0714"/>
        <Shape Id="4" Type="disk" Radius="0.0689" MaterialId="human" Position="-0.017,-0.1626"/>
    </Agent>
    <Agent Type="pedestrian" Id="5" Mass="74.518" MomentOfInertia="1.4183" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1034" MaterialId="human" Position="-0.017,0.1271"/>
        <Shape Id="1" Type="disk" Radius="0.1421" MaterialId="human" Position="0.0095,0.0558"/>
        <Shape Id="2" Type="disk" Radius="0.1485" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1421" MaterialId="human" Position="0.0095,-0.0558"/>
        <Shape Id="4" Type="disk" Radius="0.1034" MaterialId="human" Position="-0.017,-0.1271"/>
    </Agent>
    <Agent Type="pedestrian" Id="6" Mass="86.815" MomentOfInertia="1.9036" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,0.1803"/>
        <Shape Id="1" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,0.0791"/>
        <Shape Id="2" Type="disk" Radius="0.121" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,-0.0791"/>
        <Shape Id="4" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,-0.1803"/>
    </Agent>
    <Agent Type="pedestrian" Id="7" Mass="37.579" MomentOfInertia="0.4529" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0672" MaterialId="human" Position="-0.017,0.1253"/>
        <Shape Id="1" Type="disk" Radius="0.0924" MaterialId="human" Position="0.0095,0.055"/>
        <Shape Id="2" Type="disk" Radius="0.0965" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0924" MaterialId="human" Position="0.0095,-0.055"/>
        <Shape Id="4" Type="disk" Radius="0.0672" MaterialId="human" Position="-0.017,-0.1253"/>
    </Agent>
    <Agent Type="pedestrian" Id="8" Mass="74.391" MomentOfInertia="1.2743" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0828" MaterialId="human" Position="-0.017,0.1462"/>
        <Shape Id="1" Type="disk" Radius="0.1139" MaterialId="human" Position="0.0095,0.0642"/>
        <Shape Id="2" Type="disk" Radius="0.119" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1139" MaterialId="human" Position="0.0095,-0.0642"/>
        <Shape Id="4" Type="disk" Radius="0.0828" MaterialId="human" Position="-0.017,-0.1462"/>
    </Agent>
    <Agent Type="pedestrian" Id="9" Mass="63.693" MomentOfInertia="1.1481" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,0.1571"/>
        <Shape Id="1" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,0.069"/>
        <Shape Id="2" Type="disk" Radius="0.1155" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,-0.069"/>
        <Shape Id="4" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,-0.1571"/>
    </Agent>
    <Agent Type="pedestrian" Id="10" Mass="57.792" MomentOfInertia="0.8332" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0745" MaterialId="human" Position="-0.017,0.136"/>
        <Shape Id="1" Type="disk" Radius="0.1024" MaterialId="human" Position="0.0095,0.0597"/>
        <Shape Id="2" Type="disk" Radius="0.107" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1024" MaterialId="human" Position="0.0095,-0.0597"/>
        <Shape Id="4" Type="disk" Radius="0.0745" MaterialId="human" Position="-0.017,-0.136"/>
    </Agent>
    <Agent Type="pedestrian" Id="11" Mass="59.715" MomentOfInertia="1.016" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0783" MaterialId="human" Position="-0.017,0.1522"/>
        <Shape Id="1" Type="disk" Radius="0.1077" MaterialId="human" Position="0.0095,0.0668"/>
        <Shape Id="2" Type="disk" Radius="0.1125" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1077" MaterialId="human" Position="0.0095,-0.0668"/>
        <Shape Id="4" Type="disk" Radius="0.0783" MaterialId="human" Position="-0.017,-0.1522"/>
    </Agent>
    <Agent Type="pedestrian" Id="12" Mass="82.285" MomentOfInertia="1.5253" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,0.1553"/>
        <Shape Id="1" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,0.0682"/>
        <Shape Id="2" Type="disk" Radius="0.121" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,-0.0682"/>
        <Shape Id="4" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,-0.1553"/>
    </Agent>
    <Agent Type="pedestrian" Id="13" Mass="81.09" MomentOfInertia="1.8175" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1016" MaterialId="human" Position="-0.017,0.1569"/>
        <Shape Id="1" Type="disk" Radius="0.1397" MaterialId="human" Position="0.0095,0.0689"/>
        <Shape Id="2" Type="disk" Radius="0.146" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1397" MaterialId="human" Position="0.0095,-0.0689"/>
        <Shape Id="4" Type="disk" Radius="0.1016" MaterialId="human" Position="-0.017,-0.1569"/>
    </Agent>
    <Agent Type="pedestrian" Id="14" Mass="74.649" MomentOfInertia="1.2115" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0724" MaterialId="human" Position="-0.017,0.1546"/>
        <Shape Id="1" Type="disk" Radius="0.0995" MaterialId="human" Position="0.0095,0.0679"/>
        <Shape Id="2" Type="disk" Radius="0.104" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0995" MaterialId="human" Position="0.0095,-0.0679"/>
        <Shape Id="4" Type="disk" Radius="0.0724" MaterialId="human" Position="-0.017,-0.1546"/>
    </Agent>
    <Agent Type="pedestrian" Id="15" Mass="84.1" MomentOfInertia="1.766" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0891" MaterialId="human" Position="-0.017,0.1664"/>
        <Shape Id="1" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0095,0.0731"/>
        <Shape Id="2" Type="disk" Radius="0.128" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0095,-0.0731"/>
        <Shape Id="4" Type="disk" Radius="0.0891" MaterialId="human" Position="-0.017,-0.1664"/>
    </Agent>
    <Agent Type="pedestrian" Id="16" Mass="64.165" MomentOfInertia="0.9084" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.072" MaterialId="human" Position="-0.017,0.1375"/>
        <Shape Id="1" Type="disk" Radius="0.099" MaterialId="human" Position="0.0095,0.0603"/>
        <Shape Id="2" Type="disk" Radius="0.1035" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.099" MaterialId="human" Position="0.0095,-0.0603"/>
        <Shape Id="4" Type="disk" Radius="0.072" MaterialId="human" Position="-0.017,-0.1375"/>
    </Agent>
    <Agent Type="pedestrian" Id="17" Mass="68.432" MomentOfInertia="1.1533" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0929" MaterialId="human" Position="-0.017,0.1271"/>
        <Shape Id="1" Type="disk" Radius="0.1278" MaterialId="human" Position="0.0095,0.0558"/>
        <Shape Id="2" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1278" MaterialId="human" Position="0.0095,-0.0558"/>
        <Shape Id="4" Type="disk" Radius="0.0929" MaterialId="human" Position="-0.017,-0.1271"/>
    </Agent>
    <Agent Type="pedestrian" Id="18" Mass="51.727" MomentOfInertia="0.8084" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0745" MaterialId="human" Position="-0.017,0.1465"/>
        <Shape Id="1" Type="disk" Radius="0.1024" MaterialId="human" Position="0.0095,0.0643"/>
        <Shape Id="2" Type="disk" Radius="0.107" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1024" MaterialId="human" Position="0.0095,-0.0643"/>
        <Shape Id="4" Type="disk" Radius="0.0745" MaterialId="human" Position="-0.017,-0.1465"/>
    </Agent>
    <Agent Type="pedestrian" Id="19" Mass="69.221" MomentOfInertia="1.2054" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,0.1435"/>
        <Shape Id="1" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0095,0.063"/>
        <Shape Id="2" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0095,-0.063"/>
        <Shape Id="4" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,-0.1435"/>
    </Agent>
    <Agent Type="pedestrian" Id="20" Mass="45.96" MomentOfInertia="0.61" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.079" MaterialId="human" Position="-0.017,0.118"/>
        <Shape Id="1" Type="disk" Radius="0.1086" MaterialId="human" Position="0.0095,0.0518"/>
        <Shape Id="2" Type="disk" Radius="0.1135" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1086" MaterialId="human" Position="0.0095,-0.0518"/>
        <Shape Id="4" Type="disk" Radius="0.079" MaterialId="human" Position="-0.017,-0.118"/>
    </Agent>
    <Agent Type="pedestrian" Id="21" Mass="68.009" MomentOfInertia="1.0712" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0755" MaterialId="human" Position="-0.017,0.146"/>
        <Shape Id="1" Type="disk" Radius="0.1038" MaterialId="human" Position="0.0095,0.0641"/>
        <Shape Id="2" Type="disk" Radius="0.1085" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1038" MaterialId="human" Position="0.0095,-0.0641"/>
        <Shape Id="4" Type="disk" Radius="0.0755" MaterialId="human" Position="-0.017,-0.146"/>
    </Agent>
    <Agent Type="pedestrian" Id="22" Mass="62.611" MomentOfInertia="0.9026" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0762" MaterialId="human" Position="-0.017,0.1333"/>
        <Shape Id="1" Type="disk" Radius="0.1048" MaterialId="human" Position="0.0095,0.0585"/>
        <Shape Id="2" Type="disk" Radius="0.1095" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1048" MaterialId="human" Position="0.0095,-0.0585"/>
        <Shape Id="4" Type="disk" Radius="0.0762" MaterialId="human" Position="-0.017,-0.1333"/>
    </Agent>
    <Agent Type="pedestrian" Id="23" Mass="61.897" MomentOfInertia="0.964" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0825" MaterialId="human" Position="-0.017,0.1335"/>
        <Shape Id="1" Type="disk" Radius="0.1134" MaterialId="human" Position="0.0095,0.0586"/>
        <Shape Id="2" Type="disk" Radius="0.1185" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1134" MaterialId="human" Position="0.0095,-0.0586"/>
        <Shape Id="4" Type="disk" Radius="0.0825" MaterialId="human" Position="-0.017,-0.1335"/>
    </Agent>
    <Agent Type="pedestrian" Id="24" Mass="94.84" MomentOfInertia="2.2047" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0957" MaterialId="human" Position="-0.017,0.1723"/>
        <Shape Id="1" Type="disk" Radius="0.1316" MaterialId="human" Position="0.0095,0.0756"/>
        <Shape Id="2" Type="disk" Radius="0.1375" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1316" MaterialId="human" Position="0.0095,-0.0756"/>
        <Shape Id="4" Type="disk" Radius="0.0957" MaterialId="human" Position="-0.017,-0.1723"/>
    </Agent>
    <Agent Type="pedestrian" Id="25" Mass="107.982" MomentOfInertia="2.7663" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.088" MaterialId="human" Position="-0.017,0.1995"/>
        <Shape Id="1" Type="disk" Radius="0.1211" MaterialId="human" Position="0.0095,0.0876"/>
        <Shape Id="2" Type="disk" Radius="0.1265" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1211" MaterialId="human" Position="0.0095,-0.0876"/>
        <Shape Id="4" Type="disk" Radius="0.088" MaterialId="human" Position="-0.017,-0.1995"/>
    </Agent>
    <Agent Type="pedestrian" Id="26" Mass="80.397" MomentOfInertia="1.439" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,0.1561"/>
        <Shape Id="1" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,0.0685"/>
        <Shape Id="2" Type="disk" Radius="0.1155" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,-0.0685"/>
        <Shape Id="4" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,-0.1561"/>
    </Agent>
    <Agent Type="pedestrian" Id="27" Mass="95.709" MomentOfInertia="2.1425" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0919" MaterialId="human" Position="-0.017,0.1721"/>
        <Shape Id="1" Type="disk" Radius="0.1263" MaterialId="human" Position="0.0095,0.0756"/>
        <Shape Id="2" Type="disk" Radius="0.132" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1263" MaterialId="human" Position="0.0095,-0.0756"/>
        <Shape Id="4" Type="disk" Radius="0.0919" MaterialId="human" Position="-0.017,-0.1721"/>
    </Agent>
    <Agent Type="pedestrian" Id="28" Mass="103.079" MomentOfInertia="2.2902" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.096" MaterialId="human" Position="-0.017,0.1645"/>
        <Shape Id="1" Type="disk" Radius="0.1321" MaterialId="human" Position="0.0095,0.0722"/>
        <Shape Id="2" Type="disk" Radius="0.138" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1321" MaterialId="human" Position="0.0095,-0.0722"/>
        <Shape Id="4" Type="disk" Radius="0.096" MaterialId="human" Position="-0.017,-0.1645"/>
    </Agent>
    <Agent Type="pedestrian" Id="29" Mass="72.607" MomentOfInertia="1.2677" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0832" MaterialId="human" Position="-0.017,0.1483"/>
        <Shape Id="1" Type="disk" Radius="0.1144" MaterialId="human" Position="0.0095,0.0651"/>
        <Shape Id="2" Type="disk" Radius="0.1195" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1144" MaterialId="human" Position="0.0095,-0.0651"/>
        <Shape Id="4" Type="disk" Radius="0.0832" MaterialId="human" Position="-0.017,-0.1483"/>
    </Agent>
    <Agent Type="pedestrian" Id="30" Mass="84.995" MomentOfInertia="1.8662" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0908" MaterialId="human" Position="-0.017,0.1707"/>
        <Shape Id="1" Type="disk" Radius="0.1249" MaterialId="human" Position="0.0095,0.0749"/>
        <Shape Id="2" Type="disk" Radius="0.1305" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1249" MaterialId="human" Position="0.0095,-0.0749"/>
        <Shape Id="4" Type="disk" Radius="0.0908" MaterialId="human" Position="-0.017,-0.1707"/>
    </Agent>
    <Agent Type="pedestrian" Id="31" Mass="70.204" MomentOfInertia="1.2558" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0898" MaterialId="human" Position="-0.017,0.1412"/>
        <Shape Id="1" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0095,0.062"/>
        <Shape Id="2" Type="disk" Radius="0.129" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0095,-0.062"/>
        <Shape Id="4" Type="disk" Radius="0.0898" MaterialId="human" Position="-0.017,-0.1412"/>
    </Agent>
    <Agent Type="pedestrian" Id="32" Mass="68.543" MomentOfInertia="1.2154" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,0.1543"/>
        <Shape Id="1" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,0.0677"/>
        <Shape Id="2" Type="disk" Radius="0.116" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,-0.0677"/>
        <Shape Id="4" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,-0.1543"/>
    </Agent>
    <Agent Type="pedestrian" Id="33" Mass="34.509" MomentOfInertia="0.4199" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0665" MaterialId="human" Position="-0.017,0.1275"/>
        <Shape Id="1" Type="disk" Radius="0.0914" MaterialId="human" Position="0.0095,0.056"/>
        <Shape Id="2" Type="disk" Radius="0.0955" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0914" MaterialId="human" Position="0.0095,-0.056"/>
        <Shape Id="4" Type="disk" Radius="0.0665" MaterialId="human" Position="-0.017,-0.1275"/>
    </Agent>
    <Agent Type="pedestrian" Id="34" Mass="55.625" MomentOfInertia="0.778" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0755" MaterialId="human" Position="-0.017,0.1305"/>
        <Shape Id="1" Type="disk" Radius="0.1038" MaterialId="human" Position="0.0095,0.0573"/>
        <Shape Id="2" Type="disk" Radius="0.1085" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1038" MaterialId="human" Position="0.0095,-0.0573"/>
        <Shape Id="4" Type="disk" Radius="0.0755" MaterialId="human" Position="-0.017,-0.1305"/>
    </Agent>
    <Agent Type="pedestrian" Id="35" Mass="90.881" MomentOfInertia="1.9868" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0967" MaterialId="human" Position="-0.017,0.1608"/>
        <Shape Id="1" Type="disk" Radius="0.133" MaterialId="human" Position="0.0095,0.0706"/>
        <Shape Id="2" Type="disk" Radius="0.139" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.133" MaterialId="human" Position="0.0095,-0.0706"/>
        <Shape Id="4" Type="disk" Radius="0.0967" MaterialId="human" Position="-0.017,-0.1608"/>
    </Agent>
    <Agent Type="pedestrian" Id="36" Mass="90.877" MomentOfInertia="1.8852" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,0.1656"/>
        <Shape Id="1" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,0.0727"/>
        <Shape Id="2" Type="disk" Radius="0.127" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,-0.0727"/>
        <Shape Id="4" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,-0.1656"/>
    </Agent>
    <Agent Type="pedestrian" Id="37" Mass="88.372" MomentOfInertia="2.0008" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0943" MaterialId="human" Position="-0.017,0.1702"/>
        <Shape Id="1" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,0.0747"/>
        <Shape Id="2" Type="disk" Radius="0.1355" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,-0.0747"/>
        <Shape Id="4" Type="disk" Radius="0.0943" MaterialId="human" Position="-0.017,-0.1702"/>
    </Agent>
    <Agent Type="pedestrian" Id="38" Mass="83.982" MomentOfInertia="1.7495" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,0.1673"/>
        <Shape Id="1" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0095,0.0734"/>
        <Shape Id="2" Type="disk" Radius="0.126" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0095,-0.0734"/>
        <Shape Id="4" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,-0.1673"/>
    </Agent>
    <Agent Type="pedestrian" Id="39" Mass="96.397" MomentOfInertia="2.1113" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0964" MaterialId="human" Position="-0.017,0.1616"/>
        <Shape Id="1" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0095,0.0709"/>
        <Shape Id="2" Type="disk" Radius="0.1385" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0095,-0.0709"/>
        <Shape Id="4" Type="disk" Radius="0.0964" MaterialId="human" Position="-0.017,-0.1616"/>
    </Agent>
    <Agent Type="pedestrian" Id="40" Mass="60.293" MomentOfInertia="1.0406" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0762" MaterialId="human" Position="-0.017,0.1573"/>
        <Shape Id="1" Type="disk" Radius="0.1048" MaterialId="human" Position="0.0095,0.069"/>
        <Shape Id="2" Type="disk" Radius="0.1095" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1048" MaterialId="human" Position="0.0095,-0.069"/>
        <Shape Id="4" Type="disk" Radius="0.0762" MaterialId="human" Position="-0.017,-0.1573"/>
    </Agent>
    <Agent Type="pedestrian" Id="41" Mass="85.295" MomentOfInertia="1.6096" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0936" MaterialId="human" Position="-0.017,0.1429"/>
        <Shape Id="1" Type="disk" Radius="0.1287" MaterialId="human" Position="0.0095,0.0627"/>
        <Shape Id="2" Type="disk" Radius="0.1345" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1287" MaterialId="human" Position="0.0095,-0.0627"/>
        <Shape Id="4" Type="disk" Radius="0.0936" MaterialId="human" Position="-0.017,-0.1429"/>
    </Agent>
    <Agent Type="pedestrian" Id="42" Mass="97.429" MomentOfInertia="2.2714" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0974" MaterialId="human" Position="-0.017,0.1701"/>
        <Shape Id="1" Type="disk" Radius="0.134" MaterialId="human" Position="0.0095,0.0747"/>
        <Shape Id="2" Type="disk" Radius="0.14" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.134" MaterialId="human" Position="0.0095,-0.0747"/>
        <Shape Id="4" Type="disk" Radius="0.0974" MaterialId="human" Position="-0.017,-0.1701"/>
    </Agent>
    <Agent Type="pedestrian" Id="43" Mass="72.618" MomentOfInertia="1.4392" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0894" MaterialId="human" Position="-0.017,0.1571"/>
        <Shape Id="1" Type="disk" Radius="0.123" MaterialId="human" Position="0.0095,0.069"/>
        <Shape Id="2" Type="disk" Radius="0.1285" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.123" MaterialId="human" Position="0.0095,-0.069"/>
        <Shape Id="4" Type="disk" Radius="0.0894" MaterialId="human" Position="-0.017,-0.1571"/>
    </Agent>
    <Agent Type="pedestrian" Id="44" Mass="69.396" MomentOfInertia="1.4803" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,0.1816"/>
        <Shape Id="1" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,0.0797"/>
        <Shape Id="2" Type="disk" Radius="0.1155" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,-0.0797"/>
        <Shape Id="4" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,-0.1816"/>
    </Agent>
    <Agent Type="pedestrian" Id="45" Mass="96.47" MomentOfInertia="2.1273" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0957" MaterialId="human" Position="-0.017,0.1638"/>
        <Shape Id="1" Type="disk" Radius="0.1316" MaterialId="human" Position="0.0095,0.0719"/>
        <Shape Id="2" Type="disk" Radius="0.1375" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1316" MaterialId="human" Position="0.0095,-0.0719"/>
        <Shape Id="4" Type="disk" Radius="0.0957" MaterialId="human" Position="-0.017,-0.1638"/>
    </Agent>
    <Agent Type="pedestrian" Id="46" Mass="68.102" MomentOfInertia="1.1655" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0769" MaterialId="human" Position="-0.017,0.1551"/>
        <Shape Id="1" Type="disk" Radius="0.1057" MaterialId="human" Position="0.0095,0.0681"/>
        <Shape Id="2" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1057" MaterialId="human" Position="0.0095,-0.0681"/>
        <Shape Id="4" Type="disk" Radius="0.0769" MaterialId="human" Position="-0.017,-0.1551"/>
    </Agent>
    <Agent Type="pedestrian" Id="47" Mass="76.446" MomentOfInertia="1.4823" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.088" MaterialId="human" Position="-0.017,0.156"/>
        <Shape Id="1" Type="disk" Radius="0.1211" MaterialId="human" Position="0.0095,0.0685"/>
        <Shape Id="2" Type="disk" Radius="0.1265" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1211" MaterialId="human" Position="0.0095,-0.0685"/>
        <Shape Id="4" Type="disk" Radius="0.088" MaterialId="human" Position="-0.017,-0.156"/>
    </Agent>
    <Agent Type="pedestrian" Id="48" Mass="68.059" MomentOfInertia="1.1258" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0776" MaterialId="human" Position="-0.017,0.1494"/>
        <Shape Id="1" Type="disk" Radius="0.1067" MaterialId="human" Position="0.0095,0.0656"/>
        <Shape Id="2" Type="disk" Radius="0.1115" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1067" MaterialId="human" Position="0.0095,-0.0656"/>
        <Shape Id="4" Type="disk" Radius="0.0776" MaterialId="human" Position="-0.017,-0.1494"/>
    </Agent>
    <Agent Type="pedestrian" Id="49" Mass="61.032" MomentOfInertia="0.902" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,0.1293"/>
        <Shape Id="1" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,0.0567"/>
        <Shape Id="2" Type="disk" Radius="0.116" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,-0.0567"/>
        <Shape Id="4" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,-0.1293"/>
    </Agent>
    <Agent Type="pedestrian" Id="50" Mass="77.681" MomentOfInertia="1.547" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,0.1658"/>
        <Shape Id="1" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,0.0728"/>
        <Shape Id="2" Type="disk" Radius="0.121" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,-0.0728"/>
        <Shape Id="4" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,-0.1658"/>
    </Agent>
    <Agent Type="pedestrian" Id="51" Mass="82.584" MomentOfInertia="1.7066" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0919" MaterialId="human" Position="-0.017,0.1596"/>
        <Shape Id="1" Type="disk" Radius="0.1263" MaterialId="human" Position="0.0095,0.0701"/>
        <Shape Id="2" Type="disk" Radius="0.132" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1263" MaterialId="human" Position="0.0095,-0.0701"/>
        <Shape Id="4" Type="disk" Radius="0.0919" MaterialId="human" Position="-0.017,-0.1596"/>
    </Agent>
    <Agent Type="pedestrian" Id="52" Mass="80.567" MomentOfInertia="1.524" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0894" MaterialId="human" Position="-0.017,0.1501"/>
        <Shape Id="1" Type="disk" Radius="0.123" MaterialId="human" Position="0.0095,0.0659"/>
        <Shape Id="2" Type="disk" Radius="0.1285" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.123" MaterialId="human" Position="0.0095,-0.0659"/>
        <Shape Id="4" Type="disk" Radius="0.0894" MaterialId="human" Position="-0.017,-0.1501"/>
    </Agent>
    <Agent Type="pedestrian" Id="53" Mass="51.183" MomentOfInertia="0.5899" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.064" MaterialId="human" Position="-0.017,0.125"/>
        <Shape Id="1" Type="disk" Radius="0.088" MaterialId="human" Position="0.0095,0.0549"/>
        <Shape Id="2" Type="disk" Radius="0.092" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.088" MaterialId="human" Position="0.0095,-0.0549"/>
        <Shape Id="4" Type="disk" Radius="0.064" MaterialId="human" Position="-0.017,-0.125"/>
    </Agent>
    <Agent Type="pedestrian" Id="54" Mass="73.794" MomentOfInertia="1.348" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0724" MaterialId="human" Position="-0.017,0.1706"/>
        <Shape Id="1" Type="disk" Radius="0.0995" MaterialId="human" Position="0.0095,0.0749"/>
        <Shape Id="2" Type="disk" Radius="0.104" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0995" MaterialId="human" Position="0.0095,-0.0749"/>
        <Shape Id="4" Type="disk" Radius="0.0724" MaterialId="human" Position="-0.017,-0.1706"/>
    </Agent>
    <Agent Type="pedestrian" Id="55" Mass="81.769" MomentOfInertia="1.7747" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1054" MaterialId="human" Position="-0.017,0.1451"/>
        <Shape Id="1" Type="disk" Radius="0.145" MaterialId="human" Position="0.0095,0.0637"/>
        <Shape Id="2" Type="disk" Radius="0.1515" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.145" MaterialId="human" Position="0.0095,-0.0637"/>
        <Shape Id="4" Type="disk" Radius="0.1054" MaterialId="human" Position="-0.017,-0.1451"/>
    </Agent>
    <Agent Type="pedestrian" Id="56" Mass="61.566" MomentOfInertia="0.9728" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0773" MaterialId="human" Position="-0.017,0.1437"/>
        <Shape Id="1" Type="disk" Radius="0.1062" MaterialId="human" Position="0.0095,0.0631"/>
        <Shape Id="2" Type="disk" Radius="0.111" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1062" MaterialId="human" Position="0.0095,-0.0631"/>
        <Shape Id="4" Type="disk" Radius="0.0773" MaterialId="human" Position="-0.017,-0.1437"/>
    </Agent>
    <Agent Type="pedestrian" Id="57" Mass="106.222" MomentOfInertia="2.4419" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.096" MaterialId="human" Position="-0.017,0.17"/>
        <Shape Id="1" Type="disk" Radius="0.1321" MaterialId="human" Position="0.0095,0.0746"/>
        <Shape Id="2" Type="disk" Radius="0.138" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1321" MaterialId="human" Position="0.0095,-0.0746"/>
        <Shape Id="4" Type="disk" Radius="0.096" MaterialId="human" Position="-0.017,-0.17"/>
    </Agent>
    <Agent Type="pedestrian" Id="58" Mass="104.516" MomentOfInertia="2.9211" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1016" MaterialId="human" Position="-0.017,0.1944"/>
        <Shape Id="1" Type="disk" Radius="0.1397" MaterialId="human" Position="0.0095,0.0853"/>
        <Shape Id="2" Type="disk" Radius="0.146" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1397" MaterialId="human" Position="0.0095,-0.0853"/>
        <Shape Id="4" Type="disk" Radius="0.1016" MaterialId="human" Position="-0.017,-0.1944"/>
    </Agent>
    <Agent Type="pedestrian" Id="59" Mass="62.592" MomentOfInertia="0.8943" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.088" MaterialId="human" Position="-0.017,0.112"/>
        <Shape Id="1" Type="disk" Radius="0.1211" MaterialId="human" Position="0.0095,0.0491"/>
        <Shape Id="2" Type="disk" Radius="0.1265" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1211" MaterialId="human" Position="0.0095,-0.0491"/>
        <Shape Id="4" Type="disk" Radius="0.088" MaterialId="human" Position="-0.017,-0.112"/>
    </Agent>
    <Agent Type="pedestrian" Id="60" Mass="89.46" MomentOfInertia="1.7564" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0929" MaterialId="human" Position="-0.017,0.1501"/>
        <Shape Id="1" Type="disk" Radius="0.1278" MaterialId="human" Position="0.0095,0.0659"/>
        <Shape Id="2" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1278" MaterialId="human" Position="0.0095,-0.0659"/>
        <Shape Id="4" Type="disk" Radius="0.0929" MaterialId="human" Position="-0.017,-0.1501"/>
    </Agent>
    <Agent Type="pedestrian" Id="61" Mass="93.587" MomentOfInertia="2.0347" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0898" MaterialId="human" Position="-0.017,0.1707"/>
        <Shape Id="1" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0095,0.0749"/>
        <Shape Id="2" Type="disk" Radius="0.129" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0095,-0.0749"/>
        <Shape Id="4" Type="disk" Radius="0.0898" MaterialId="human" Position="-0.017,-0.1707"/>
    </Agent>
    <Agent Type="pedestrian" Id="62" Mass="95.157" MomentOfInertia="2.2063" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0967" MaterialId="human" Position="-0.017,0.1703"/>
        <Shape Id="1" Type="disk" Radius="0.133" MaterialId="human" Position="0.0095,0.0747"/>
        <Shape Id="2" Type="disk" Radius="0.139" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.133" MaterialId="human" Position="0.0095,-0.0747"/>
        <Shape Id="4" Type="disk" Radius="0.0967" MaterialId="human" Position="-0.017,-0.1703"/>
    </Agent>
    <Agent Type="pedestrian" Id="63" Mass="79.656" MomentOfInertia="1.6848" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1016" MaterialId="human" Position="-0.017,0.1474"/>
        <Shape Id="1" Type="disk" Radius="0.1397" MaterialId="human" Position="0.0095,0.0647"/>
        <Shape Id="2" Type="disk" Radius="0.146" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1397" MaterialId="human" Position="0.0095,-0.0647"/>
        <Shape Id="4" Type="disk" Radius="0.1016" MaterialId="human" Position="-0.017,-0.1474"/>
    </Agent>
    <Agent Type="pedestrian" Id="64" Mass="93.201" MomentOfInertia="1.8922" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,0.166"/>
        <Shape Id="1" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0095,0.0729"/>
        <Shape Id="2" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0095,-0.0729"/>
        <Shape Id="4" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,-0.166"/>
    </Agent>
    <Agent Type="pedestrian" Id="65" Mass="96.35" MomentOfInertia="2.3113" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0978" MaterialId="human" Position="-0.017,0.1742"/>
        <Shape Id="1" Type="disk" Radius="0.1345" MaterialId="human" Position="0.0095,0.0765"/>
        <Shape Id="2" Type="disk" Radius="0.1405" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1345" MaterialId="human" Position="0.0095,-0.0765"/>
        <Shape Id="4" Type="disk" Radius="0.0978" MaterialId="human" Position="-0.017,-0.1742"/>
    </Agent>
    <Agent Type="pedestrian" Id="66" Mass="75.64" MomentOfInertia="1.3765" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0943" MaterialId="human" Position="-0.017,0.1362"/>
        <Shape Id="1" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,0.0598"/>
        <Shape Id="2" Type="disk" Radius="0.1355" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,-0.0598"/>
        <Shape Id="4" Type="disk" Radius="0.0943" MaterialId="human" Position="-0.017,-0.1362"/>
    </Agent>
    <Agent Type="pedestrian" Id="67" Mass="71.95" MomentOfInertia="1.3639" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,0.1564"/>
        <Shape Id="1" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,0.0687"/>
        <Shape Id="2" Type="disk" Radius="0.123" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,-0.0687"/>
        <Shape Id="4" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,-0.1564"/>
    </Agent>
    <Agent Type="pedestrian" Id="68" Mass="59.861" MomentOfInertia="1.0883" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0912" MaterialId="human" Position="-0.017,0.1413"/>
        <Shape Id="1" Type="disk" Radius="0.1254" MaterialId="human" Position="0.0095,0.062"/>
        <Shape Id="2" Type="disk" Radius="0.131" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1254" MaterialId="human" Position="0.0095,-0.062"/>
        <Shape Id="4" Type="disk" Radius="0.0912" MaterialId="human" Position="-0.017,-0.1413"/>
    </Agent>
    <Agent Type="pedestrian" Id="69" Mass="103.823" MomentOfInertia="2.4411" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0915" MaterialId="human" Position="-0.017,0.1805"/>
        <Shape Id="1" Type="disk" Radius="0.1258" MaterialId="human" Position="0.0095,0.0792"/>
        <Shape Id="2" Type="disk" Radius="0.1315" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1258" MaterialId="human" Position="0.0095,-0.0792"/>
        <Shape Id="4" Type="disk" Radius="0.0915" MaterialId="human" Position="-0.017,-0.1805"/>
    </Agent>
    <Agent Type="pedestrian" Id="70" Mass="59.635" MomentOfInertia="0.9545" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,0.1406"/>
        <Shape Id="1" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,0.0617"/>
        <Shape Id="2" Type="disk" Radius="0.1155" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,-0.0617"/>
        <Shape Id="4" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,-0.1406"/>
    </Agent>
    <Agent Type="pedestrian" Id="71" Mass="95.038" MomentOfInertia="2.1564" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0912" MaterialId="human" Position="-0.017,0.1753"/>
        <Shape Id="1" Type="disk" Radius="0.1254" MaterialId="human" Position="0.0095,0.077"/>
        <Shape Id="2" Type="disk" Radius="0.131" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1254" MaterialId="human" Position="0.0095,-0.077"/>
        <Shape Id="4" Type="disk" Radius="0.0912" MaterialId="human" Position="-0.017,-0.1753"/>
    </Agent>
    <Agent Type="pedestrian" Id="72" Mass="97.912" MomentOfInertia="2.4235" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0933" MaterialId="human" Position="-0.017,0.1862"/>
        <Shape Id="1" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,0.0818"/>
        <Shape Id="2" Type="disk" Radius="0.134" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,-0.0818"/>
        <Shape Id="4" Type="disk" Radius="0.0933" MaterialId="human" Position="-0.017,-0.1862"/>
    </Agent>
    <Agent Type="pedestrian" Id="73" Mass="92.211" MomentOfInertia="2.0722" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.094" MaterialId="human" Position="-0.017,0.1695"/>
        <Shape Id="1" Type="disk" Radius="0.1292" MaterialId="human" Position="0.0095,0.0744"/>
        <Shape Id="2" Type="disk" Radius="0.135" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1292" MaterialId="human" Position="0.0095,-0.0744"/>
        <Shape Id="4" Type="disk" Radius="0.094" MaterialId="human" Position="-0.017,-0.1695"/>
    </Agent>
    <Agent Type="pedestrian" Id="74" Mass="65.817" MomentOfInertia="1.0498" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0908" MaterialId="human" Position="-0.017,0.1227"/>
        <Shape Id="1" Type="disk" Radius="0.1249" MaterialId="human" Position="0.0095,0.0539"/>
        <Shape Id="2" Type="disk" Radius="0.1305" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1249" MaterialId="human" Position="0.0095,-0.0539"/>
        <Shape Id="4" Type="disk" Radius="0.0908" MaterialId="human" Position="-0.017,-0.1227"/>
    </Agent>
    <Agent Type="pedestrian" Id="75" Mass="71.212" MomentOfInertia="1.2549" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0828" MaterialId="human" Position="-0.017,0.1502"/>
        <Shape Id="1" Type="disk" Radius="0.1139" MaterialId="human" Position="0.0095,0.0659"/>
        <Shape Id="2" Type="disk" Radius="0.119" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1139" MaterialId="human" Position="0.0095,-0.0659"/>
        <Shape Id="4" Type="disk" Radius="0.0828" MaterialId="human" Position="-0.017,-0.1502"/>
    </Agent>
    <Agent Type="pedestrian" Id="76" Mass="87.728" MomentOfInertia="1.7612" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,0.1649"/>
        <Shape Id="1" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,0.0724"/>
        <Shape Id="2" Type="disk" Radius="0.123" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,-0.0724"/>
        <Shape Id="4" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,-0.1649"/>
    </Agent>
    <Agent Type="pedestrian" Id="77" Mass="65.25" MomentOfInertia="1.0679" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,0.1318"/>
        <Shape Id="1" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0095,0.0579"/>
        <Shape Id="2" Type="disk" Radius="0.126" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0095,-0.0579"/>
        <Shape Id="4" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,-0.1318"/>
    </Agent>
    <Agent Type="pedestrian" Id="78" Mass="54.792" MomentOfInertia="0.8598" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.087" MaterialId="human" Position="-0.017,0.127"/>
        <Shape Id="1" Type="disk" Radius="0.1196" MaterialId="human" Position="0.0095,0.0558"/>
        <Shape Id="2" Type="disk" Radius="0.125" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1196" MaterialId="human" Position="0.0095,-0.0558"/>
        <Shape Id="4" Type="disk" Radius="0.087" MaterialId="human" Position="-0.017,-0.127"/>
    </Agent>
    <Agent Type="pedestrian" Id="79" Mass="88.018" MomentOfInertia="1.7591" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,0.1647"/>
        <Shape Id="1" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0095,0.0723"/>
        <Shape Id="2" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0095,-0.0723"/>
        <Shape Id="4" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,-0.1647"/>
    </Agent>
    <Agent Type="pedestrian" Id="80" Mass="85.889" MomentOfInertia="1.7799" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0943" MaterialId="human" Position="-0.017,0.1562"/>
        <Shape Id="1" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,0.0686"/>
        <Shape Id="2" Type="disk" Radius="0.1355" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,-0.0686"/>
        <Shape Id="4" Type="disk" Radius="0.0943" MaterialId="human" Position="-0.017,-0.1562"/>
    </Agent>
    <Agent Type="pedestrian" Id="81" Mass="47.76" MomentOfInertia="0.6912" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.064" MaterialId="human" Position="-0.017,0.152"/>
        <Shape Id="1" Type="disk" Radius="0.088" MaterialId="human" Position="0.0095,0.0667"/>
        <Shape Id="2" Type="disk" Radius="0.092" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.088" MaterialId="human" Position="0.0095,-0.0667"/>
        <Shape Id="4" Type="disk" Radius="0.064" MaterialId="human" Position="-0.017,-0.152"/>
    </Agent>
    <Agent Type="pedestrian" Id="82" Mass="84.746" MomentOfInertia="1.6719" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0908" MaterialId="human" Position="-0.017,0.1542"/>
        <Shape Id="1" Type="disk" Radius="0.1249" MaterialId="human" Position="0.0095,0.0677"/>
        <Shape Id="2" Type="disk" Radius="0.1305" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1249" MaterialId="human" Position="0.0095,-0.0677"/>
        <Shape Id="4" Type="disk" Radius="0.0908" MaterialId="human" Position="-0.017,-0.1542"/>
    </Agent>
    <Agent Type="pedestrian" Id="83" Mass="74.851" MomentOfInertia="1.3175" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0797" MaterialId="human" Position="-0.017,0.1548"/>
        <Shape Id="1" Type="disk" Radius="0.1096" MaterialId="human" Position="0.0095,0.068"/>
        <Shape Id="2" Type="disk" Radius="0.1145" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1096" MaterialId="human" Position="0.0095,-0.068"/>
        <Shape Id="4" Type="disk" Radius="0.0797" MaterialId="human" Position="-0.017,-0.1548"/>
    </Agent>
    <Agent Type="pedestrian" Id="84" Mass="62.626" MomentOfInertia="0.8929" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0818" MaterialId="human" Position="-0.017,0.1227"/>
        <Shape Id="1" Type="disk" Radius="0.1124" MaterialId="human" Position="0.0095,0.0539"/>
        <Shape Id="2" Type="disk" Radius="0.1175" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1124" MaterialId="human" Position="0.0095,-0.0539"/>
        <Shape Id="4" Type="disk" Radius="0.0818" MaterialId="human" Position="-0.017,-0.1227"/>
    </Agent>
    <Agent Type="pedestrian" Id="85" Mass="42.017" MomentOfInertia="0.5709" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0689" MaterialId="human" Position="-0.017,0.1371"/>
        <Shape Id="1" Type="disk" Radius="0.0947" MaterialId="human" Position="0.0095,0.0602"/>
        <Shape Id="2" Type="disk" Radius="0.099" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0947" MaterialId="human" Position="0.0095,-0.0602"/>
        <Shape Id="4" Type="disk" Radius="0.0689" MaterialId="human" Position="-0.017,-0.1371"/>
    </Agent>
    <Agent Type="pedestrian" Id="86" Mass="76.811" MomentOfInertia="1.3643" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,0.1442"/>
        <Shape Id="1" Type="disk" Radius="0.1201" MaterialId="human" Position="0.0095,0.0633"/>
        <Shape Id="2" Type="disk" Radius="0.1255" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1201" MaterialId="human" Position="0.0095,-0.0633"/>
        <Shape Id="4" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,-0.1442"/>
    </Agent>
    <Agent Type="pedestrian" Id="87" Mass="94.099" MomentOfInertia="1.9944" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0849" MaterialId="human" Position="-0.017,0.1741"/>
        <Shape Id="1" Type="disk" Radius="0.1168" MaterialId="human" Position="0.0095,0.0764"/>
        <Shape Id="2" Type="disk" Radius="0.122" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1168" MaterialId="human" Position="0.0095,-0.0764"/>
        <Shape Id="4" Type="disk" Radius="0.0849" MaterialId="human" Position="-0.017,-0.1741"/>
    </Agent>
    <Agent Type="pedestrian" Id="88" Mass="84.124" MomentOfInertia="1.5988" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0863" MaterialId="human" Position="-0.017,0.1557"/>
        <Shape Id="1" Type="disk" Radius="0.1187" MaterialId="human" Position="0.0095,0.0684"/>
        <Shape Id="2" Type="disk" Radius="0.124" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1187" MaterialId="human" Position="0.0095,-0.0684"/>
        <Shape Id="4" Type="disk" Radius="0.0863" MaterialId="human" Position="-0.017,-0.1557"/>
    </Agent>
    <Agent Type="pedestrian" Id="89" Mass="81.241" MomentOfInertia="1.6909" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0978" MaterialId="human" Position="-0.017,0.1512"/>
        <Shape Id="1" Type="disk" Radius="0.1345" MaterialId="human" Position="0.0095,0.0664"/>
        <Shape Id="2" Type="disk" Radius="0.1405" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1345" MaterialId="human" Position="0.0095,-0.0664"/>
        <Shape Id="4" Type="disk" Radius="0.0978" MaterialId="human" Position="-0.017,-0.1512"/>
    </Agent>
    <Agent Type="pedestrian" Id="90" Mass="65.177" MomentOfInertia="1.0394" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,0.1401"/>
        <Shape Id="1" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,0.0615"/>
        <Shape Id="2" Type="disk" Radius="0.1155" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,-0.0615"/>
        <Shape Id="4" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,-0.1401"/>
    </Agent>
    <Agent Type="pedestrian" Id="91" Mass="70.593" MomentOfInertia="1.2165" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,0.142"/>
        <Shape Id="1" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0095,0.0624"/>
        <Shape Id="2" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0095,-0.0624"/>
        <Shape Id="4" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,-0.142"/>
    </Agent>
    <Agent Type="pedestrian" Id="92" Mass="88.946" MomentOfInertia="1.7656" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0978" MaterialId="human" Position="-0.017,0.1437"/>
        <Shape Id="1" Type="disk" Radius="0.1345" MaterialId="human" Position="0.0095,0.0631"/>
        <Shape Id="2" Type="disk" Radius="0.1405" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1345" MaterialId="human" Position="0.0095,-0.0631"/>
        <Shape Id="4" Type="disk" Radius="0.0978" MaterialId="human" Position="-0.017,-0.1437"/>
    </Agent>
    <Agent Type="pedestrian" Id="93" Mass="73.453" MomentOfInertia="1.2252" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0887" MaterialId="human" Position="-0.017,0.1328"/>
        <Shape Id="1" Type="disk" Radius="0.122" MaterialId="human" Position="0.0095,0.0583"/>
        <Shape Id="2" Type="disk" Radius="0.1275" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.122" MaterialId="human" Position="0.0095,-0.0583"/>
        <Shape Id="4" Type="disk" Radius="0.0887" MaterialId="human" Position="-0.017,-0.1328"/>
    </Agent>
    <Agent Type="pedestrian" Id="94" Mass="70.057" MomentOfInertia="1.2167" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0748" MaterialId="human" Position="-0.017,0.1602"/>
        <Shape Id="1" Type="disk" Radius="0.1029" MaterialId="human" Position="0.0095,0.0703"/>
        <Shape Id="2" Type="disk" Radius="0.1075" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1029" MaterialId="human" Position="0.0095,-0.0703"/>
        <Shape Id="4" Type="disk" Radius="0.0748" MaterialId="human" Position="-0.017,-0.1602"/>
    </Agent>
    <Agent Type="pedestrian" Id="95" Mass="78.255" MomentOfInertia="1.3122" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,0.1341"/>
        <Shape Id="1" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,0.0589"/>
        <Shape Id="2" Type="disk" Radius="0.127" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,-0.0589"/>
        <Shape Id="4" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,-0.1341"/>
    </Agent>
    <Agent Type="pedestrian" Id="96" Mass="49.75" MomentOfInertia="0.6795" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.072" MaterialId="human" Position="-0.017,0.133"/>
        <Shape Id="1" Type="disk" Radius="0.099" MaterialId="human" Position="0.0095,0.0584"/>
        <Shape Id="2" Type="disk" Radius="0.1035" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.099" MaterialId="human" Position="0.0095,-0.0584"/>
        <Shape Id="4" Type="disk" Radius="0.072" MaterialId="human" Position="-0.017,-0.133"/>
    </Agent>
    <Agent Type="pedestrian" Id="97" Mass="66.309" MomentOfInertia="1.3155" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.087" MaterialId="human" Position="-0.017,0.161"/>
        <Shape Id="1" Type="disk" Radius="0.1196" MaterialId="human" Position="0.0095,0.0707"/>
        <Shape Id="2" Type="disk" Radius="0.125" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1196" MaterialId="human" Position="0.0095,-0.0707"/>
        <Shape Id="4" Type="disk" Radius="0.087" MaterialId="human" Position="-0.017,-0.161"/>
    </Agent>
    <Agent Type="pedestrian" Id="98" Mass="61.033" MomentOfInertia="0.995" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0821" MaterialId="human" Position="-0.017,0.1404"/>
        <Shape Id="1" Type="disk" Radius="0.1129" MaterialId="human" Position="0.0095,0.0616"/>
        <Shape Id="2" Type="disk" Radius="0.118" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1129" MaterialId="human" Position="0.0095,-0.0616"/>
        <Shape Id="4" Type="disk" Radius="0.0821" MaterialId="human" Position="-0.017,-0.1404"/>
    </Agent>
    <Agent Type="pedestrian" Id="99" Mass="88.586" MomentOfInertia="2.0697" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,0.181"/>
        <Shape Id="1" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,0.0795"/>
        <Shape Id="2" Type="disk" Radius="0.13" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1244" MaterialId="human" Position="0.0095,-0.0795"/>
        <Shape Id="4" Type="disk" Radius="0.0905" MaterialId="human" Position="-0.017,-0.181"/>
    </Agent>
    <Agent Type="pedestrian" Id="100" Mass="109.494" MomentOfInertia="2.7461" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1013" MaterialId="human" Position="-0.017,0.1762"/>
        <Shape Id="1" Type="disk" Radius="0.1392" MaterialId="human" Position="0.0095,0.0774"/>
        <Shape Id="2" Type="disk" Radius="0.1455" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1392" MaterialId="human" Position="0.0095,-0.0774"/>
        <Shape Id="4" Type="disk" Radius="0.1013" MaterialId="human" Position="-0.017,-0.1762"/>
    </Agent>
    <Agent Type="pedestrian" Id="101" Mass="110.806" MomentOfInertia="2.8072" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0929" MaterialId="human" Position="-0.017,0.1906"/>
        <Shape Id="1" Type="disk" Radius="0.1278" MaterialId="human" Position="0.0095,0.0837"/>
        <Shape Id="2" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1278" MaterialId="human" Position="0.0095,-0.0837"/>
        <Shape Id="4" Type="disk" Radius="0.0929" MaterialId="human" Position="-0.017,-0.1906"/>
    </Agent>
    <Agent Type="pedestrian" Id="102" Mass="69.238" MomentOfInertia="1.058" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0755" MaterialId="human" Position="-0.017,0.142"/>
        <Shape Id="1" Type="disk" Radius="0.1038" MaterialId="human" Position="0.0095,0.0623"/>
        <Shape Id="2" Type="disk" Radius="0.1085" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1038" MaterialId="human" Position="0.0095,-0.0623"/>
        <Shape Id="4" Type="disk" Radius="0.0755" MaterialId="human" Position="-0.017,-0.142"/>
    </Agent>
    <Agent Type="pedestrian" Id="103" Mass="57.097" MomentOfInertia="0.8586" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0734" MaterialId="human" Position="-0.017,0.1431"/>
        <Shape Id="1" Type="disk" Radius="0.101" MaterialId="human" Position="0.0095,0.0628"/>
        <Shape Id="2" Type="disk" Radius="0.1055" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.101" MaterialId="human" Position="0.0095,-0.0628"/>
        <Shape Id="4" Type="disk" Radius="0.0734" MaterialId="human" Position="-0.017,-0.1431"/>
    </Agent>
    <Agent Type="pedestrian" Id="104" Mass="52.327" MomentOfInertia="0.735" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0773" MaterialId="human" Position="-0.017,0.1282"/>
        <Shape Id="1" Type="disk" Radius="0.1062" MaterialId="human" Position="0.0095,0.0563"/>
        <Shape Id="2" Type="disk" Radius="0.111" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1062" MaterialId="human" Position="0.0095,-0.0563"/>
        <Shape Id="4" Type="disk" Radius="0.0773" MaterialId="human" Position="-0.017,-0.1282"/>
    </Agent>
    <Agent Type="pedestrian" Id="105" Mass="59.658" MomentOfInertia="0.8005" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0658" MaterialId="human" Position="-0.017,0.1402"/>
        <Shape Id="1" Type="disk" Radius="0.0904" MaterialId="human" Position="0.0095,0.0616"/>
        <Shape Id="2" Type="disk" Radius="0.0945" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0904" MaterialId="human" Position="0.0095,-0.0616"/>
        <Shape Id="4" Type="disk" Radius="0.0658" MaterialId="human" Position="-0.017,-0.1402"/>
    </Agent>
    <Agent Type="pedestrian" Id="106" Mass="74.821" MomentOfInertia="1.5268" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,0.1631"/>
        <Shape Id="1" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,0.0716"/>
        <Shape Id="2" Type="disk" Radius="0.127" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,-0.0716"/>
        <Shape Id="4" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,-0.1631"/>
    </Agent>
    <Agent Type="pedestrian" Id="107" Mass="95.962" MomentOfInertia="2.1752" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0947" MaterialId="human" Position="-0.017,0.1698"/>
        <Shape Id="1" Type="disk" Radius="0.1302" MaterialId="human" Position="0.0095,0.0746"/>
        <Shape Id="2" Type="disk" Radius="0.136" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1302" MaterialId="human" Position="0.0095,-0.0746"/>
        <Shape Id="4" Type="disk" Radius="0.0947" MaterialId="human" Position="-0.017,-0.1698"/>
    </Agent>
    <Agent Type="pedestrian" Id="108" Mass="80.084" MomentOfInertia="1.491" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0957" MaterialId="human" Position="-0.017,0.1373"/>
        <Shape Id="1" Type="disk" Radius="0.1316" MaterialId="human" Position="0.0095,0.0603"/>
        <Shape Id="2" Type="disk" Radius="0.1375" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1316" MaterialId="human" Position="0.0095,-0.0603"/>
        <Shape Id="4" Type="disk" Radius="0.0957" MaterialId="human" Position="-0.017,-0.1373"/>
    </Agent>
    <Agent Type="pedestrian" Id="109" Mass="47.443" MomentOfInertia="0.6608" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.071" MaterialId="human" Position="-0.017,0.137"/>
        <Shape Id="1" Type="disk" Radius="0.0976" MaterialId="human" Position="0.0095,0.0601"/>
        <Shape Id="2" Type="disk" Radius="0.102" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0976" MaterialId="human" Position="0.0095,-0.0601"/>
        <Shape Id="4" Type="disk" Radius="0.071" MaterialId="human" Position="-0.017,-0.137"/>
    </Agent>
    <Agent Type="pedestrian" Id="110" Mass="54.881" MomentOfInertia="0.8294" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0727" MaterialId="human" Position="-0.017,0.1448"/>
        <Shape Id="1" Type="disk" Radius="0.1" MaterialId="human" Position="0.0095,0.0636"/>
        <Shape Id="2" Type="disk" Radius="0.1045" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1" MaterialId="human" Position="0.0095,-0.0636"/>
        <Shape Id="4" Type="disk" Radius="0.0727" MaterialId="human" Position="-0.017,-0.1448"/>
    </Agent>
    <Agent Type="pedestrian" Id="111" Mass="57.88" MomentOfInertia="0.9536" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0766" MaterialId="human" Position="-0.017,0.1504"/>
        <Shape Id="1" Type="disk" Radius="0.1053" MaterialId="human" Position="0.0095,0.066"/>
        <Shape Id="2" Type="disk" Radius="0.11" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1053" MaterialId="human" Position="0.0095,-0.066"/>
        <Shape Id="4" Type="disk" Radius="0.0766" MaterialId="human" Position="-0.017,-0.1504"/>
    </Agent>
    <Agent Type="pedestrian" Id="112" Mass="60.078" MomentOfInertia="0.9131" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,0.1273"/>
        <Shape Id="1" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,0.0559"/>
        <Shape Id="2" Type="disk" Radius="0.121" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,-0.0559"/>
        <Shape Id="4" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,-0.1273"/>
    </Agent>
    <Agent Type="pedestrian" Id="113" Mass="60.515" MomentOfInertia="1.0938" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0748" MaterialId="human" Position="-0.017,0.1657"/>
        <Shape Id="1" Type="disk" Radius="0.1029" MaterialId="human" Position="0.0095,0.0727"/>
        <Shape Id="2" Type="disk" Radius="0.1075" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1029" MaterialId="human" Position="0.0095,-0.0727"/>
        <Shape Id="4" Type="disk" Radius="0.0748" MaterialId="human" Position="-0.017,-0.1657"/>
    </Agent>
    <Agent Type="pedestrian" Id="114" Mass="63.605" MomentOfInertia="0.9699" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0811" MaterialId="human" Position="-0.017,0.1329"/>
        <Shape Id="1" Type="disk" Radius="0.1115" MaterialId="human" Position="0.0095,0.0584"/>
        <Shape Id="2" Type="disk" Radius="0.1165" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1115" MaterialId="human" Position="0.0095,-0.0584"/>
        <Shape Id="4" Type="disk" Radius="0.0811" MaterialId="human" Position="-0.017,-0.1329"/>
    </Agent>
    <Agent Type="pedestrian" Id="115" Mass="82.192" MomentOfInertia="1.6175" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0919" MaterialId="human" Position="-0.017,0.1521"/>
        <Shape Id="1" Type="disk" Radius="0.1263" MaterialId="human" Position="0.0095,0.0668"/>
        <Shape Id="2" Type="disk" Radius="0.132" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1263" MaterialId="human" Position="0.0095,-0.0668"/>
        <Shape Id="4" Type="disk" Radius="0.0919" MaterialId="human" Position="-0.017,-0.1521"/>
    </Agent>
    <Agent Type="pedestrian" Id="116" Mass="80.611" MomentOfInertia="1.6734" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0867" MaterialId="human" Position="-0.017,0.1683"/>
        <Shape Id="1" Type="disk" Radius="0.1191" MaterialId="human" Position="0.0095,0.0739"/>
        <Shape Id="2" Type="disk" Radius="0.1245" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1191" MaterialId="human" Position="0.0095,-0.0739"/>
        <Shape Id="4" Type="disk" Radius="0.0867" MaterialId="human" Position="-0.017,-0.1683"/>
    </Agent>
    <Agent Type="pedestrian" Id="117" Mass="64.224" MomentOfInertia="1.1058" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,0.1397"/>
        <Shape Id="1" Type="disk" Radius="0.1201" MaterialId="human" Position="0.0095,0.0613"/>
        <Shape Id="2" Type="disk" Radius="0.1255" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1201" MaterialId="human" Position="0.0095,-0.0613"/>
        <Shape Id="4" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,-0.1397"/>
    </Agent>
    <Agent Type="pedestrian" Id="118" Mass="55.692" MomentOfInertia="0.7323" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0773" MaterialId="human" Position="-0.017,0.1197"/>
        <Shape Id="1" Type="disk" Radius="0.1062" MaterialId="human" Position="0.0095,0.0526"/>
        <Shape Id="2" Type="disk" Radius="0.111" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1062" MaterialId="human" Position="0.0095,-0.0526"/>
        <Shape Id="4" Type="disk" Radius="0.0773" MaterialId="human" Position="-0.017,-0.1197"/>
    </Agent>
    <Agent Type="pedestrian" Id="119" Mass="86.217" MomentOfInertia="1.6953" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0971" MaterialId="human" Position="-0.017,0.1434"/>
        <Shape Id="1" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0095,0.063"/>
        <Shape Id="2" Type="disk" Radius="0.1395" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0095,-0.063"/>
        <Shape Id="4" Type="disk" Radius="0.0971" MaterialId="human" Position="-0.017,-0.1434"/>
    </Agent>
    <Agent Type="pedestrian" Id="120" Mass="80.982" MomentOfInertia="1.762" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,0.1555"/>
        <Shape Id="1" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,0.0683"/>
        <Shape Id="2" Type="disk" Radius="0.143" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,-0.0683"/>
        <Shape Id="4" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,-0.1555"/>
    </Agent>
    <Agent Type="pedestrian" Id="121" Mass="102.171" MomentOfInertia="2.5349" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.096" MaterialId="human" Position="-0.017,0.1825"/>
        <Shape Id="1" Type="disk" Radius="0.1321" MaterialId="human" Position="0.0095,0.0801"/>
        <Shape Id="2" Type="disk" Radius="0.138" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1321" MaterialId="human" Position="0.0095,-0.0801"/>
        <Shape Id="4" Type="disk" Radius="0.096" MaterialId="human" Position="-0.017,-0.1825"/>
    </Agent>
    <Agent Type="pedestrian" Id="122" Mass="58.046" MomentOfInertia="0.8944" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0738" MaterialId="human" Position="-0.017,0.1457"/>
        <Shape Id="1" Type="disk" Radius="0.1014" MaterialId="human" Position="0.0095,0.064"/>
        <Shape Id="2" Type="disk" Radius="0.106" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1014" MaterialId="human" Position="0.0095,-0.064"/>
        <Shape Id="4" Type="disk" Radius="0.0738" MaterialId="human" Position="-0.017,-0.1457"/>
    </Agent>
    <Agent Type="pedestrian" Id="123" Mass="71.26" MomentOfInertia="1.1966" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0832" MaterialId="human" Position="-0.017,0.1428"/>
        <Shape Id="1" Type="disk" Radius="0.1144" MaterialId="human" Position="0.0095,0.0627"/>
        <Shape Id="2" Type="disk" Radius="0.1195" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1144" MaterialId="human" Position="0.0095,-0.0627"/>
        <Shape Id="4" Type="disk" Radius="0.0832" MaterialId="human" Position="-0.017,-0.1428"/>
    </Agent>
    <Agent Type="pedestrian" Id="124" Mass="50.257" MomentOfInertia="0.6149" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0703" MaterialId="human" Position="-0.017,0.1222"/>
        <Shape Id="1" Type="disk" Radius="0.0967" MaterialId="human" Position="0.0095,0.0536"/>
        <Shape Id="2" Type="disk" Radius="0.101" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0967" MaterialId="human" Position="0.0095,-0.0536"/>
        <Shape Id="4" Type="disk" Radius="0.0703" MaterialId="human" Position="-0.017,-0.1222"/>
    </Agent>
    <Agent Type="pedestrian" Id="125" Mass="64.041" MomentOfInertia="1.0871" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0724" MaterialId="human" Position="-0.017,0.1606"/>
        <Shape Id="1" Type="disk" Radius="0.0995" MaterialId="human" Position="0.0095,0.0705"/>
        <Shape Id="2" Type="disk" Radius="0.104" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0995" MaterialId="human" Position="0.0095,-0.0705"/>
        <Shape Id="4" Type="disk" Radius="0.0724" MaterialId="human" Position="-0.017,-0.1606"/>
    </Agent>
    <Agent Type="pedestrian" Id="126" Mass="62.468" MomentOfInertia="1.1505" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.087" MaterialId="human" Position="-0.017,0.15"/>
        <Shape Id="1" Type="disk" Radius="0.1196" MaterialId="human" Position="0.0095,0.0658"/>
        <Shape Id="2" Type="disk" Radius="0.125" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1196" MaterialId="human" Position="0.0095,-0.0658"/>
        <Shape Id="4" Type="disk" Radius="0.087" MaterialId="human" Position="-0.017,-0.15"/>
    </Agent>
    <Agent Type="pedestrian" Id="127" Mass="63.327" MomentOfInertia="0.9784" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0745" MaterialId="human" Position="-0.017,0.145"/>
        <Shape Id="1" Type="disk" Radius="0.1024" MaterialId="human" Position="0.0095,0.0637"/>
        <Shape Id="2" Type="disk" Radius="0.107" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1024" MaterialId="human" Position="0.0095,-0.0637"/>
        <Shape Id="4" Type="disk" Radius="0.0745" MaterialId="human" Position="-0.017,-0.145"/>
    </Agent>
    <Agent Type="pedestrian" Id="128" Mass="103.379" MomentOfInertia="2.6092" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0967" MaterialId="human" Position="-0.017,0.1843"/>
        <Shape Id="1" Type="disk" Radius="0.133" MaterialId="human" Position="0.0095,0.0809"/>
        <Shape Id="2" Type="disk" Radius="0.139" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.133" MaterialId="human" Position="0.0095,-0.0809"/>
        <Shape Id="4" Type="disk" Radius="0.0967" MaterialId="human" Position="-0.017,-0.1843"/>
    </Agent>
    <Agent Type="pedestrian" Id="129" Mass="69.285" MomentOfInertia="1.1637" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0887" MaterialId="human" Position="-0.017,0.1338"/>
        <Shape Id="1" Type="disk" Radius="0.122" MaterialId="human" Position="0.0095,0.0587"/>
        <Shape Id="2" Type="disk" Radius="0.1275" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.122" MaterialId="human" Position="0.0095,-0.0587"/>
        <Shape Id="4" Type="disk" Radius="0.0887" MaterialId="human" Position="-0.017,-0.1338"/>
    </Agent>
    <Agent Type="pedestrian" Id="130" Mass="52.933" MomentOfInertia="0.8058" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,0.1257"/>
        <Shape Id="1" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0095,0.0552"/>
        <Shape Id="2" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0095,-0.0552"/>
        <Shape Id="4" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,-0.1257"/>
    </Agent>
    <Agent Type="pedestrian" Id="131" Mass="71.541" MomentOfInertia="1.2553" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0936" MaterialId="human" Position="-0.017,0.1319"/>
        <Shape Id="1" Type="disk" Radius="0.1287" MaterialId="human" Position="0.0095,0.0579"/>
        <Shape Id="2" Type="disk" Radius="0.1345" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1287" MaterialId="human" Position="0.0095,-0.0579"/>
        <Shape Id="4" Type="disk" Radius="0.0936" MaterialId="human" Position="-0.017,-0.1319"/>
    </Agent>
    <Agent Type="pedestrian" Id="132" Mass="87.186" MomentOfInertia="1.9068" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1023" MaterialId="human" Position="-0.017,0.1517"/>
        <Shape Id="1" Type="disk" Radius="0.1407" MaterialId="human" Position="0.0095,0.0666"/>
        <Shape Id="2" Type="disk" Radius="0.147" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1407" MaterialId="human" Position="0.0095,-0.0666"/>
        <Shape Id="4" Type="disk" Radius="0.1023" MaterialId="human" Position="-0.017,-0.1517"/>
    </Agent>
    <Agent Type="pedestrian" Id="133" Mass="58.557" MomentOfInertia="0.9751" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0919" MaterialId="human" Position="-0.017,0.1271"/>
        <Shape Id="1" Type="disk" Radius="0.1263" MaterialId="human" Position="0.0095,0.0558"/>
        <Shape Id="2" Type="disk" Radius="0.132" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1263" MaterialId="human" Position="0.0095,-0.0558"/>
        <Shape Id="4" Type="disk" Radius="0.0919" MaterialId="human" Position="-0.017,-0.1271"/>
    </Agent>
    <Agent Type="pedestrian" Id="134" Mass="58.072" MomentOfInertia="1.0122" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0748" MaterialId="human" Position="-0.017,0.1607"/>
        <Shape Id="1" Type="disk" Radius="0.1029" MaterialId="human" Position="0.0095,0.0705"/>
        <Shape Id="2" Type="disk" Radius="0.1075" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1029" MaterialId="human" Position="0.0095,-0.0705"/>
        <Shape Id="4" Type="disk" Radius="0.0748" MaterialId="human" Position="-0.017,-0.1607"/>
    </Agent>
    <Agent Type="pedestrian" Id="135" Mass="82.639" MomentOfInertia="1.5585" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,0.1578"/>
        <Shape Id="1" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,0.0693"/>
        <Shape Id="2" Type="disk" Radius="0.121" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,-0.0693"/>
        <Shape Id="4" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,-0.1578"/>
    </Agent>
    <Agent Type="pedestrian" Id="136" Mass="87.611" MomentOfInertia="1.7591" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.103" MaterialId="human" Position="-0.017,0.1365"/>
        <Shape Id="1" Type="disk" Radius="0.1416" MaterialId="human" Position="0.0095,0.0599"/>
        <Shape Id="2" Type="disk" Radius="0.148" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1416" MaterialId="human" Position="0.0095,-0.0599"/>
        <Shape Id="4" Type="disk" Radius="0.103" MaterialId="human" Position="-0.017,-0.1365"/>
    </Agent>
    <Agent Type="pedestrian" Id="137" Mass="65.573" MomentOfInertia="1.0894" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,0.1374"/>
        <Shape Id="1" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,0.0603"/>
        <Shape Id="2" Type="disk" Radius="0.123" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,-0.0603"/>
        <Shape Id="4" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,-0.1374"/>
    </Agent>
    <Agent Type="pedestrian" Id="138" Mass="61.223" MomentOfInertia="0.9894" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,0.1358"/>
        <Shape Id="1" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,0.0596"/>
        <Shape Id="2" Type="disk" Radius="0.121" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,-0.0596"/>
        <Shape Id="4" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,-0.1358"/>
    </Agent>
    <Agent Type="pedestrian" Id="139" Mass="96.122" MomentOfInertia="2.2234" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.096" MaterialId="human" Position="-0.017,0.171"/>
        <Shape Id="1" Type="disk" Radius="0.1321" MaterialId="human" Position="0.0095,0.075"/>
        <Shape Id="2" Type="disk" Radius="0.138" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1321" MaterialId="human" Position="0.0095,-0.075"/>
        <Shape Id="4" Type="disk" Radius="0.096" MaterialId="human" Position="-0.017,-0.171"/>
    </Agent>
    <Agent Type="pedestrian" Id="140" Mass="80.713" MomentOfInertia="1.498" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0943" MaterialId="human" Position="-0.017,0.1392"/>
        <Shape Id="1" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,0.0611"/>
        <Shape Id="2" Type="disk" Radius="0.1355" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,-0.0611"/>
        <Shape Id="4" Type="disk" Radius="0.0943" MaterialId="human" Position="-0.017,-0.1392"/>
    </Agent>
    <Agent Type="pedestrian" Id="141" Mass="91.757" MomentOfInertia="2.1466" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0929" MaterialId="human" Position="-0.017,0.1776"/>
        <Shape Id="1" Type="disk" Radius="0.1278" MaterialId="human" Position="0.0095,0.078"/>
        <Shape Id="2" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1278" MaterialId="human" Position="0.0095,-0.078"/>
        <Shape Id="4" Type="disk" Radius="0.0929" MaterialId="human" Position="-0.017,-0.1776"/>
    </Agent>
    <Agent Type="pedestrian" Id="142" Mass="67.933" MomentOfInertia="1.1742" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0933" MaterialId="human" Position="-0.017,0.1302"/>
        <Shape Id="1" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,0.0572"/>
        <Shape Id="2" Type="disk" Radius="0.134" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,-0.0572"/>
        <Shape Id="4" Type="disk" Radius="0.0933" MaterialId="human" Position="-0.017,-0.1302"/>
    </Agent>
    <Agent Type="pedestrian" Id="143" Mass="63.56" MomentOfInertia="1.0758" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,0.1423"/>
        <Shape Id="1" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,0.0625"/>
        <Shape Id="2" Type="disk" Radius="0.121" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,-0.0625"/>
        <Shape Id="4" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,-0.1423"/>
    </Agent>
    <Agent Type="pedestrian" Id="144" Mass="85.716" MomentOfInertia="1.671" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,0.1573"/>
        <Shape Id="1" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0095,0.0691"/>
        <Shape Id="2" Type="disk" Radius="0.126" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0095,-0.0691"/>
        <Shape Id="4" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,-0.1573"/>
    </Agent>
    <Agent Type="pedestrian" Id="145" Mass="66.592" MomentOfInertia="0.9968" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0786" MaterialId="human" Position="-0.017,0.1344"/>
        <Shape Id="1" Type="disk" Radius="0.1081" MaterialId="human" Position="0.0095,0.059"/>
        <Shape Id="2" Type="disk" Radius="0.113" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1081" MaterialId="human" Position="0.0095,-0.059"/>
        <Shape Id="4" Type="disk" Radius="0.0786" MaterialId="human" Position="-0.017,-0.1344"/>
    </Agent>
    <Agent Type="pedestrian" Id="146" Mass="62.18" MomentOfInertia="0.869" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0727" MaterialId="human" Position="-0.017,0.1348"/>
        <Shape Id="1" Type="disk" Radius="0.1" MaterialId="human" Position="0.0095,0.0592"/>
        <Shape Id="2" Type="disk" Radius="0.1045" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1" MaterialId="human" Position="0.0095,-0.0592"/>
        <Shape Id="4" Type="disk" Radius="0.0727" MaterialId="human" Position="-0.017,-0.1348"/>
    </Agent>
    <Agent Type="pedestrian" Id="147" Mass="105.139" MomentOfInertia="2.4075" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.094" MaterialId="human" Position="-0.017,0.1725"/>
        <Shape Id="1" Type="disk" Radius="0.1292" MaterialId="human" Position="0.0095,0.0757"/>
        <Shape Id="2" Type="disk" Radius="0.135" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1292" MaterialId="human" Position="0.0095,-0.0757"/>
        <Shape Id="4" Type="disk" Radius="0.094" MaterialId="human" Position="-0.017,-0.1725"/>
    </Agent>
    <Agent Type="pedestrian" Id="148" Mass="52.384" MomentOfInertia="0.8318" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0835" MaterialId="human" Position="-0.017,0.1345"/>
        <Shape Id="1" Type="disk" Radius="0.1148" MaterialId="human" Position="0.0095,0.059"/>
        <Shape Id="2" Type="disk" Radius="0.12" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1148" MaterialId="human" Position="0.0095,-0.059"/>
        <Shape Id="4" Type="disk" Radius="0.0835" MaterialId="human" Position="-0.017,-0.1345"/>
    </Agent>
    <Agent Type="pedestrian" Id="149" Mass="89.596" MomentOfInertia="1.9328" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,0.1716"/>
        <Shape Id="1" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,0.0753"/>
        <Shape Id="2" Type="disk" Radius="0.127" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,-0.0753"/>
        <Shape Id="4" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,-0.1716"/>
    </Agent>
    <Agent Type="pedestrian" Id="150" Mass="81.46" MomentOfInertia="1.5996" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0887" MaterialId="human" Position="-0.017,0.1568"/>
        <Shape Id="1" Type="disk" Radius="0.122" MaterialId="human" Position="0.0095,0.0688"/>
        <Shape Id="2" Type="disk" Radius="0.1275" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.122" MaterialId="human" Position="0.0095,-0.0688"/>
        <Shape Id="4" Type="disk" Radius="0.0887" MaterialId="human" Position="-0.017,-0.1568"/>
    </Agent>
    <Agent Type="pedestrian" Id="151" Mass="94.645" MomentOfInertia="2.3331" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1047" MaterialId="human" Position="-0.017,0.1678"/>
        <Shape Id="1" Type="disk" Radius="0.144" MaterialId="human" Position="0.0095,0.0736"/>
        <Shape Id="2" Type="disk" Radius="0.1505" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.144" MaterialId="human" Position="0.0095,-0.0736"/>
        <Shape Id="4" Type="disk" Radius="0.1047" MaterialId="human" Position="-0.017,-0.1678"/>
    </Agent>
    <Agent Type="pedestrian" Id="152" Mass="74.255" MomentOfInertia="1.4484" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0981" MaterialId="human" Position="-0.017,0.1404"/>
        <Shape Id="1" Type="disk" Radius="0.1349" MaterialId="human" Position="0.0095,0.0616"/>
        <Shape Id="2" Type="disk" Radius="0.141" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1349" MaterialId="human" Position="0.0095,-0.0616"/>
        <Shape Id="4" Type="disk" Radius="0.0981" MaterialId="human" Position="-0.017,-0.1404"/>
    </Agent>
    <Agent Type="pedestrian" Id="153" Mass="64.483" MomentOfInertia="1.0879" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0693" MaterialId="human" Position="-0.017,0.1642"/>
        <Shape Id="1" Type="disk" Radius="0.0952" MaterialId="human" Position="0.0095,0.0721"/>
        <Shape Id="2" Type="disk" Radius="0.0995" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0952" MaterialId="human" Position="0.0095,-0.0721"/>
        <Shape Id="4" Type="disk" Radius="0.0693" MaterialId="human" Position="-0.017,-0.1642"/>
    </Agent>
    <Agent Type="pedestrian" Id="154" Mass="106.593" MomentOfInertia="2.6652" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1086" MaterialId="human" Position="-0.017,0.1639"/>
        <Shape Id="1" Type="disk" Radius="0.1493" MaterialId="human" Position="0.0095,0.072"/>
        <Shape Id="2" Type="disk" Radius="0.156" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1493" MaterialId="human" Position="0.0095,-0.072"/>
        <Shape Id="4" Type="disk" Radius="0.1086" MaterialId="human" Position="-0.017,-0.1639"/>
    </Agent>
    <Agent Type="pedestrian" Id="155" Mass="77.94" MomentOfInertia="1.3753" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0832" MaterialId="human" Position="-0.017,0.1498"/>
        <Shape Id="1" Type="disk" Radius="0.1144" MaterialId="human" Position="0.0095,0.0658"/>
        <Shape Id="2" Type="disk" Radius="0.1195" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1144" MaterialId="human" Position="0.0095,-0.0658"/>
        <Shape Id="4" Type="disk" Radius="0.0832" MaterialId="human" Position="-0.017,-0.1498"/>
    </Agent>
    <Agent Type="pedestrian" Id="156" Mass="55.21" MomentOfInertia="0.8683" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.078" MaterialId="human" Position="-0.017,0.142"/>
        <Shape Id="1" Type="disk" Radius="0.1072" MaterialId="human" Position="0.0095,0.0624"/>
        <Shape Id="2" Type="disk" Radius="0.112" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1072" MaterialId="human" Position="0.0095,-0.0624"/>
        <Shape Id="4" Type="disk" Radius="0.078" MaterialId="human" Position="-0.017,-0.142"/>
    </Agent>
    <Agent Type="pedestrian" Id="157" Mass="65.303" MomentOfInertia="1.1579" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,0.1472"/>
        <Shape Id="1" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0095,0.0646"/>
        <Shape Id="2" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0095,-0.0646"/>
        <Shape Id="4" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,-0.1472"/>
    </Agent>
    <Agent Type="pedestrian" Id="158" Mass="83.636" MomentOfInertia="1.6548" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0985" MaterialId="human" Position="-0.017,0.142"/>
        <Shape Id="1" Type="disk" Radius="0.1354" MaterialId="human" Position="0.0095,0.0623"/>
        <Shape Id="2" Type="disk" Radius="0.1415" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1354" MaterialId="human" Position="0.0095,-0.0623"/>
        <Shape Id="4" Type="disk" Radius="0.0985" MaterialId="human" Position="-0.017,-0.142"/>
    </Agent>
    <Agent Type="pedestrian" Id="159" Mass="93.572" MomentOfInertia="1.9056" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0887" MaterialId="human" Position="-0.017,0.1623"/>
        <Shape Id="1" Type="disk" Radius="0.122" MaterialId="human" Position="0.0095,0.0712"/>
        <Shape Id="2" Type="disk" Radius="0.1275" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.122" MaterialId="human" Position="0.0095,-0.0712"/>
        <Shape Id="4" Type="disk" Radius="0.0887" MaterialId="human" Position="-0.017,-0.1623"/>
    </Agent>
    <Agent Type="pedestrian" Id="160" Mass="62.684" MomentOfInertia="1.0233" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,0.1428"/>
        <Shape Id="1" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,0.0627"/>
        <Shape Id="2" Type="disk" Radius="0.116" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,-0.0627"/>
        <Shape Id="4" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,-0.1428"/>
    </Agent>
    <Agent Type="pedestrian" Id="161" Mass="66.435" MomentOfInertia="1.1835" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0748" MaterialId="human" Position="-0.017,0.1637"/>
        <Shape Id="1" Type="disk" Radius="0.1029" MaterialId="human" Position="0.0095,0.0719"/>
        <Shape Id="2" Type="disk" Radius="0.1075" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1029" MaterialId="human" Position="0.0095,-0.0719"/>
        <Shape Id="4" Type="disk" Radius="0.0748" MaterialId="human" Position="-0.017,-0.1637"/>
    </Agent>
    <Agent Type="pedestrian" Id="162" Mass="68.723" MomentOfInertia="1.1365" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0766" MaterialId="human" Position="-0.017,0.1509"/>
        <Shape Id="1" Type="disk" Radius="0.1053" MaterialId="human" Position="0.0095,0.0663"/>
        <Shape Id="2" Type="disk" Radius="0.11" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1053" MaterialId="human" Position="0.0095,-0.0663"/>
        <Shape Id="4" Type="disk" Radius="0.0766" MaterialId="human" Position="-0.017,-0.1509"/>
    </Agent>
    <Agent Type="pedestrian" Id="163" Mass="81.991" MomentOfInertia="1.6561" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1023" MaterialId="human" Position="-0.017,0.1387"/>
        <Shape Id="1" Type="disk" Radius="0.1407" MaterialId="human" Position="0.0095,0.0609"/>
        <Shape Id="2" Type="disk" Radius="0.147" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1407" MaterialId="human" Position="0.0095,-0.0609"/>
        <Shape Id="4" Type="disk" Radius="0.1023" MaterialId="human" Position="-0.017,-0.1387"/>
    </Agent>
    <Agent Type="pedestrian" Id="164" Mass="43.54" MomentOfInertia="0.5052" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0606" MaterialId="human" Position="-0.017,0.1309"/>
        <Shape Id="1" Type="disk" Radius="0.0833" MaterialId="human" Position="0.0095,0.0575"/>
        <Shape Id="2" Type="disk" Radius="0.087" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0833" MaterialId="human" Position="0.0095,-0.0575"/>
        <Shape Id="4" Type="disk" Radius="0.0606" MaterialId="human" Position="-0.017,-0.1309"/>
    </Agent>
    <Agent Type="pedestrian" Id="165" Mass="81.594" MomentOfInertia="1.7161" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0846" MaterialId="human" Position="-0.017,0.1734"/>
        <Shape Id="1" Type="disk" Radius="0.1163" MaterialId="human" Position="0.0095,0.0761"/>
        <Shape Id="2" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1163" MaterialId="human" Position="0.0095,-0.0761"/>
        <Shape Id="4" Type="disk" Radius="0.0846" MaterialId="human" Position="-0.017,-0.1734"/>
    </Agent>
    <Agent Type="pedestrian" Id="166" Mass="68.499" MomentOfInertia="1.2932" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0762" MaterialId="human" Position="-0.017,0.1698"/>
        <Shape Id="1" Type="disk" Radius="0.1048" MaterialId="human" Position="0.0095,0.0745"/>
        <Shape Id="2" Type="disk" Radius="0.1095" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1048" MaterialId="human" Position="0.0095,-0.0745"/>
        <Shape Id="4" Type="disk" Radius="0.0762" MaterialId="human" Position="-0.017,-0.1698"/>
    </Agent>
    <Agent Type="pedestrian" Id="167" Mass="88.98" MomentOfInertia="1.8591" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0922" MaterialId="human" Position="-0.017,0.1608"/>
        <Shape Id="1" Type="disk" Radius="0.1268" MaterialId="human" Position="0.0095,0.0706"/>
        <Shape Id="2" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1268" MaterialId="human" Position="0.0095,-0.0706"/>
        <Shape Id="4" Type="disk" Radius="0.0922" MaterialId="human" Position="-0.017,-0.1608"/>
    </Agent>
    <Agent Type="pedestrian" Id="168" Mass="80.122" MomentOfInertia="1.6955" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0894" MaterialId="human" Position="-0.017,0.1671"/>
        <Shape Id="1" Type="disk" Radius="0.123" MaterialId="human" Position="0.0095,0.0733"/>
        <Shape Id="2" Type="disk" Radius="0.1285" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.123" MaterialId="human" Position="0.0095,-0.0733"/>
        <Shape Id="4" Type="disk" Radius="0.0894" MaterialId="human" Position="-0.017,-0.1671"/>
    </Agent>
    <Agent Type="pedestrian" Id="169" Mass="90.001" MomentOfInertia="1.8864" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0964" MaterialId="human" Position="-0.017,0.1546"/>
        <Shape Id="1" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0095,0.0679"/>
        <Shape Id="2" Type="disk" Radius="0.1385" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0095,-0.0679"/>
        <Shape Id="4" Type="disk" Radius="0.0964" MaterialId="human" Position="-0.017,-0.1546"/>
    </Agent>
    <Agent Type="pedestrian" Id="170" Mass="54.824" MomentOfInertia="0.7812" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0786" MaterialId="human" Position="-0.017,0.1279"/>
        <Shape Id="1" Type="disk" Radius="0.1081" MaterialId="human" Position="0.0095,0.0561"/>
        <Shape Id="2" Type="disk" Radius="0.113" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1081" MaterialId="human" Position="0.0095,-0.0561"/>
        <Shape Id="4" Type="disk" Radius="0.0786" MaterialId="human" Position="-0.017,-0.1279"/>
    </Agent>
    <Agent Type="pedestrian" Id="171" Mass="75.663" MomentOfInertia="1.5966" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,0.1724"/>
        <Shape Id="1" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,0.0757"/>
        <Shape Id="2" Type="disk" Radius="0.123" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,-0.0757"/>
        <Shape Id="4" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,-0.1724"/>
    </Agent>
    <Agent Type="pedestrian" Id="172" Mass="72.11" MomentOfInertia="1.2857" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0773" MaterialId="human" Position="-0.017,0.1602"/>
        <Shape Id="1" Type="disk" Radius="0.1062" MaterialId="human" Position="0.0095,0.0703"/>
        <Shape Id="2" Type="disk" Radius="0.111" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1062" MaterialId="human" Position="0.0095,-0.0703"/>
        <Shape Id="4" Type="disk" Radius="0.0773" MaterialId="human" Position="-0.017,-0.1602"/>
    </Agent>
    <Agent Type="pedestrian" Id="173" Mass="87.707" MomentOfInertia="1.7993" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.095" MaterialId="human" Position="-0.017,0.1535"/>
        <Shape Id="1" Type="disk" Radius="0.1306" MaterialId="human" Position="0.0095,0.0674"/>
        <Shape Id="2" Type="disk" Radius="0.1365" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1306" MaterialId="human" Position="0.0095,-0.0674"/>
        <Shape Id="4" Type="disk" Radius="0.095" MaterialId="human" Position="-0.017,-0.1535"/>
    </Agent>
    <Agent Type="pedestrian" Id="174" Mass="63.194" MomentOfInertia="1.0342" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,0.1306"/>
        <Shape Id="1" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,0.0573"/>
        <Shape Id="2" Type="disk" Radius="0.127" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,-0.0573"/>
        <Shape Id="4" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,-0.1306"/>
    </Agent>
    <Agent Type="pedestrian" Id="175" Mass="75.196" MomentOfInertia="1.4826" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0915" MaterialId="human" Position="-0.017,0.153"/>
        <Shape Id="1" Type="disk" Radius="0.1258" MaterialId="human" Position="0.0095,0.0672"/>
        <Shape Id="2" Type="disk" Radius="0.1315" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1258" MaterialId="human" Position="0.0095,-0.0672"/>
        <Shape Id="4" Type="disk" Radius="0.0915" MaterialId="human" Position="-0.017,-0.153"/>
    </Agent>
    <Agent Type="pedestrian" Id="176" Mass="71.176" MomentOfInertia="1.2649" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0867" MaterialId="human" Position="-0.017,0.1453"/>
        <Shape Id="1" Type="disk" Radius="0.1191" MaterialId="human" Position="0.0095,0.0638"/>
        <Shape Id="2" Type="disk" Radius="0.1245" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1191" MaterialId="human" Position="0.0095,-0.0638"/>
        <Shape Id="4" Type="disk" Radius="0.0867" MaterialId="human" Position="-0.017,-0.1453"/>
    </Agent>
    <Agent Type="pedestrian" Id="177" Mass="71.878" MomentOfInertia="1.4804" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0821" MaterialId="human" Position="-0.017,0.1739"/>
        <Shape Id="1" Type="disk" Radius="0.1129" MaterialId="human" Position="0.0095,0.0763"/>
        <Shape Id="2" Type="disk" Radius="0.118" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1129" MaterialId="human" Position="0.0095,-0.0763"/>
        <Shape Id="4" Type="disk" Radius="0.0821" MaterialId="human" Position="-0.017,-0.1739"/>
    </Agent>
    <Agent Type="pedestrian" Id="178" Mass="110.923" MomentOfInertia="2.8177" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1082" MaterialId="human" Position="-0.017,0.1673"/>
        <Shape Id="1" Type="disk" Radius="0.1488" MaterialId="human" Position="0.0095,0.0734"/>
        <Shape Id="2" Type="disk" Radius="0.1555" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1488" MaterialId="human" Position="0.0095,-0.0734"/>
        <Shape Id="4" Type="disk" Radius="0.1082" MaterialId="human" Position="-0.017,-0.1673"/>
    </Agent>
    <Agent Type="pedestrian" Id="179" Mass="82.528" MomentOfInertia="1.7588" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0933" MaterialId="human" Position="-0.017,0.1622"/>
        <Shape Id="1" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,0.0712"/>
        <Shape Id="2" Type="disk" Radius="0.134" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,-0.0712"/>
        <Shape Id="4" Type="disk" Radius="0.0933" MaterialId="human" Position="-0.017,-0.1622"/>
    </Agent>
    <Agent Type="pedestrian" Id="180" Mass="91.261" MomentOfInertia="2.0512" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0849" MaterialId="human" Position="-0.017,0.1831"/>
        <Shape Id="1" Type="disk" Radius="0.1168" MaterialId="human" Position="0.0095,0.0804"/>
        <Shape Id="2" Type="disk" Radius="0.122" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1168" MaterialId="human" Position="0.0095,-0.0804"/>
        <Shape Id="4" Type="disk" Radius="0.0849" MaterialId="human" Position="-0.017,-0.1831"/>
    </Agent>
    <Agent Type="pedestrian" Id="181" Mass="62.109" MomentOfInertia="1.1283" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,0.1507"/>
        <Shape Id="1" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0095,0.0662"/>
        <Shape Id="2" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0095,-0.0662"/>
        <Shape Id="4" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,-0.1507"/>
    </Agent>
    <Agent Type="pedestrian" Id="182" Mass="70.214" MomentOfInertia="1.1986" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0846" MaterialId="human" Position="-0.017,0.1429"/>
        <Shape Id="1" Type="disk" Radius="0.1163" MaterialId="human" Position="0.0095,0.0627"/>
        <Shape Id="2" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1163" MaterialId="human" Position="0.0095,-0.0627"/>
        <Shape Id="4" Type="disk" Radius="0.0846" MaterialId="human" Position="-0.017,-0.1429"/>
    </Agent>
    <Agent Type="pedestrian" Id="183" Mass="65.13" MomentOfInertia="1.0869" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,0.1403"/>
        <Shape Id="1" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,0.0616"/>
        <Shape Id="2" Type="disk" Radius="0.121" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,-0.0616"/>
        <Shape Id="4" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,-0.1403"/>
    </Agent>
    <Agent Type="pedestrian" Id="184" Mass="84.233" MomentOfInertia="1.5932" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0821" MaterialId="human" Position="-0.017,0.1614"/>
        <Shape Id="1" Type="disk" Radius="0.1129" MaterialId="human" Position="0.0095,0.0708"/>
        <Shape Id="2" Type="disk" Radius="0.118" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1129" MaterialId="human" Position="0.0095,-0.0708"/>
        <Shape Id="4" Type="disk" Radius="0.0821" MaterialId="human" Position="-0.017,-0.1614"/>
    </Agent>
    <Agent Type="pedestrian" Id="185" Mass="75.984" MomentOfInertia="1.3154" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.087" MaterialId="human" Position="-0.017,0.141"/>
        <Shape Id="1" Type="disk" Radius="0.1196" MaterialId="human" Position="0.0095,0.0619"/>
        <Shape Id="2" Type="disk" Radius="0.125" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1196" MaterialId="human" Position="0.0095,-0.0619"/>
        <Shape Id="4" Type="disk" Radius="0.087" MaterialId="human" Position="-0.017,-0.141"/>
    </Agent>
    <Agent Type="pedestrian" Id="186" Mass="55.287" MomentOfInertia="0.7842" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0849" MaterialId="human" Position="-0.017,0.1166"/>
        <Shape Id="1" Type="disk" Radius="0.1168" MaterialId="human" Position="0.0095,0.0512"/>
        <Shape Id="2" Type="disk" Radius="0.122" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1168" MaterialId="human" Position="0.0095,-0.0512"/>
        <Shape Id="4" Type="disk" Radius="0.0849" MaterialId="human" Position="-0.017,-0.1166"/>
    </Agent>
    <Agent Type="pedestrian" Id="187" Mass="65.435" MomentOfInertia="1.0451" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,0.1398"/>
        <Shape Id="1" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,0.0614"/>
        <Shape Id="2" Type="disk" Radius="0.116" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,-0.0614"/>
        <Shape Id="4" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,-0.1398"/>
    </Agent>
    <Agent Type="pedestrian" Id="188" Mass="94.918" MomentOfInertia="2.1701" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0954" MaterialId="human" Position="-0.017,0.1701"/>
        <Shape Id="1" Type="disk" Radius="0.1311" MaterialId="human" Position="0.0095,0.0747"/>
        <Shape Id="2" Type="disk" Radius="0.137" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1311" MaterialId="human" Position="0.0095,-0.0747"/>
        <Shape Id="4" Type="disk" Radius="0.0954" MaterialId="human" Position="-0.017,-0.1701"/>
    </Agent>
    <Agent Type="pedestrian" Id="189" Mass="87.148" MomentOfInertia="1.7972" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0867" MaterialId="human" Position="-0.017,0.1673"/>
        <Shape Id="1" Type="disk" Radius="0.1191" MaterialId="human" Position="0.0095,0.0735"/>
        <Shape Id="2" Type="disk" Radius="0.1245" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1191" MaterialId="human" Position="0.0095,-0.0735"/>
        <Shape Id="4" Type="disk" Radius="0.0867" MaterialId="human" Position="-0.017,-0.1673"/>
    </Agent>
    <Agent Type="pedestrian" Id="190" Mass="61.879" MomentOfInertia="1.0573" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,0.1414"/>
        <Shape Id="1" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,0.0621"/>
        <Shape Id="2" Type="disk" Radius="0.123" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,-0.0621"/>
        <Shape Id="4" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,-0.1414"/>
    </Agent>
    <Agent Type="pedestrian" Id="191" Mass="54.01" MomentOfInertia="0.7946" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.079" MaterialId="human" Position="-0.017,0.1315"/>
        <Shape Id="1" Type="disk" Radius="0.1086" MaterialId="human" Position="0.0095,0.0577"/>
        <Shape Id="2" Type="disk" Radius="0.1135" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1086" MaterialId="human" Position="0.0095,-0.0577"/>
        <Shape Id="4" Type="disk" Radius="0.079" MaterialId="human" Position="-0.017,-0.1315"/>
    </Agent>
    <Agent Type="pedestrian" Id="192" Mass="101.419" MomentOfInertia="2.7773" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0985" MaterialId="human" Position="-0.017,0.1955"/>
        <Shape Id="1" Type="disk" Radius="0.1354" MaterialId="human" Position="0.0095,0.0858"/>
        <Shape Id="2" Type="disk" Radius="0.1415" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1354" MaterialId="human" Position="0.0095,-0.0858"/>
        <Shape Id="4" Type="disk" Radius="0.0985" MaterialId="human" Position="-0.017,-0.1955"/>
    </Agent>
    <Agent Type="pedestrian" Id="193" Mass="73.459" MomentOfInertia="1.481" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,0.1681"/>
        <Shape Id="1" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,0.0738"/>
        <Shape Id="2" Type="disk" Radius="0.1205" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,-0.0738"/>
        <Shape Id="4" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,-0.1681"/>
    </Agent>
    <Agent Type="pedestrian" Id="194" Mass="87.766" MomentOfInertia="1.8933" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0981" MaterialId="human" Position="-0.017,0.1564"/>
        <Shape Id="1" Type="disk" Radius="0.1349" MaterialId="human" Position="0.0095,0.0686"/>
        <Shape Id="2" Type="disk" Radius="0.141" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1349" MaterialId="human" Position="0.0095,-0.0686"/>
        <Shape Id="4" Type="disk" Radius="0.0981" MaterialId="human" Position="-0.017,-0.1564"/>
    </Agent>
    <Agent Type="pedestrian" Id="195" Mass="64.855" MomentOfInertia="1.1124" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.088" MaterialId="human" Position="-0.017,0.138"/>
        <Shape Id="1" Type="disk" Radius="0.1211" MaterialId="human" Position="0.0095,0.0606"/>
        <Shape Id="2" Type="disk" Radius="0.1265" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1211" MaterialId="human" Position="0.0095,-0.0606"/>
        <Shape Id="4" Type="disk" Radius="0.088" MaterialId="human" Position="-0.017,-0.138"/>
    </Agent>
    <Agent Type="pedestrian" Id="196" Mass="55.105" MomentOfInertia="0.6768" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0647" MaterialId="human" Position="-0.017,0.1313"/>
        <Shape Id="1" Type="disk" Radius="0.089" MaterialId="human" Position="0.0095,0.0576"/>
        <Shape Id="2" Type="disk" Radius="0.093" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.089" MaterialId="human" Position="0.0095,-0.0576"/>
        <Shape Id="4" Type="disk" Radius="0.0647" MaterialId="human" Position="-0.017,-0.1313"/>
    </Agent>
    <Agent Type="pedestrian" Id="197" Mass="93.632" MomentOfInertia="2.0176" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,0.1781"/>
        <Shape Id="1" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,0.0782"/>
        <Shape Id="2" Type="disk" Radius="0.1205" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,-0.0782"/>
        <Shape Id="4" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,-0.1781"/>
    </Agent>
    <Agent Type="pedestrian" Id="198" Mass="61.171" MomentOfInertia="0.8413" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0769" MaterialId="human" Position="-0.017,0.1261"/>
        <Shape Id="1" Type="disk" Radius="0.1057" MaterialId="human" Position="0.0095,0.0554"/>
        <Shape Id="2" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1057" MaterialId="human" Position="0.0095,-0.0554"/>
        <Shape Id="4" Type="disk" Radius="0.0769" MaterialId="human" Position="-0.017,-0.1261"/>
    </Agent>
    <Agent Type="pedestrian" Id="199" Mass="57.9" MomentOfInertia="0.8445" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.078" MaterialId="human" Position="-0.017,0.132"/>
        <Shape Id="1" Type="disk" Radius="0.1072" MaterialId="human" Position="0.0095,0.058"/>
        <Shape Id="2" Type="disk" Radius="0.112" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1072" MaterialId="human" Position="0.0095,-0.058"/>
        <Shape Id="4" Type="disk" Radius="0.078" MaterialId="human" Position="-0.017,-0.132"/>
    </Agent>
    <Agent Type="pedestrian" Id="200" Mass="87.766" MomentOfInertia="1.9222" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0964" MaterialId="human" Position="-0.017,0.1616"/>
        <Shape Id="1" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0095,0.0709"/>
        <Shape Id="2" Type="disk" Radius="0.1385" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0095,-0.0709"/>
        <Shape Id="4" Type="disk" Radius="0.0964" MaterialId="human" Position="-0.017,-0.1616"/>
    </Agent>
    <Agent Type="pedestrian" Id="201" Mass="91.871" MomentOfInertia="2.1042" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1041" MaterialId="human" Position="-0.017,0.1564"/>
        <Shape Id="1" Type="disk" Radius="0.1431" MaterialId="human" Position="0.0095,0.0687"/>
        <Shape Id="2" Type="disk" Radius="0.1495" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1431" MaterialId="human" Position="0.0095,-0.0687"/>
        <Shape Id="4" Type="disk" Radius="0.1041" MaterialId="human" Position="-0.017,-0.1564"/>
    </Agent>
    <Agent Type="pedestrian" Id="202" Mass="95.452" MomentOfInertia="2.0505" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0891" MaterialId="human" Position="-0.017,0.1699"/>
        <Shape Id="1" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0095,0.0746"/>
        <Shape Id="2" Type="disk" Radius="0.128" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0095,-0.0746"/>
        <Shape Id="4" Type="disk" Radius="0.0891" MaterialId="human" Position="-0.017,-0.1699"/>
    </Agent>
    <Agent Type="pedestrian" Id="203" Mass="73.538" MomentOfInertia="1.4421" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,0.1571"/>
        <Shape Id="1" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,0.069"/>
        <Shape Id="2" Type="disk" Radius="0.127" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,-0.069"/>
        <Shape Id="4" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,-0.1571"/>
    </Agent>
    <Agent Type="pedestrian" Id="204" Mass="115.326" MomentOfInertia="3.3277" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1103" MaterialId="human" Position="-0.017,0.1867"/>
        <Shape Id="1" Type="disk" Radius="0.1517" MaterialId="human" Position="0.0095,0.082"/>
        <Shape Id="2" Type="disk" Radius="0.1585" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1517" MaterialId="human" Position="0.0095,-0.082"/>
        <Shape Id="4" Type="disk" Radius="0.1103" MaterialId="human" Position="-0.017,-0.1867"/>
    </Agent>
    <Agent Type="pedestrian" Id="205" Mass="59.741" MomentOfInertia="0.9482" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,0.1333"/>
        <Shape Id="1" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,0.0585"/>
        <Shape Id="2" Type="disk" Radius="0.121" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,-0.0585"/>
        <Shape Id="4" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,-0.1333"/>
    </Agent>
    <Agent Type="pedestrian" Id="206" Mass="65.629" MomentOfInertia="1.2066" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,0.1546"/>
        <Shape Id="1" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,0.0679"/>
        <Shape Id="2" Type="disk" Radius="0.1205" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,-0.0679"/>
        <Shape Id="4" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,-0.1546"/>
    </Agent>
    <Agent Type="pedestrian" Id="207" Mass="75.659" MomentOfInertia="1.5416" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0933" MaterialId="human" Position="-0.017,0.1552"/>
        <Shape Id="1" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,0.0681"/>
        <Shape Id="2" Type="disk" Radius="0.134" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,-0.0681"/>
        <Shape Id="4" Type="disk" Radius="0.0933" MaterialId="human" Position="-0.017,-0.1552"/>
    </Agent>
    <Agent Type="pedestrian" Id="208" Mass="48.047" MomentOfInertia="0.634" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0786" MaterialId="human" Position="-0.017,0.1179"/>
        <Shape Id="1" Type="disk" Radius="0.1081" MaterialId="human" Position="0.0095,0.0517"/>
        <Shape Id="2" Type="disk" Radius="0.113" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1081" MaterialId="human" Position="0.0095,-0.0517"/>
        <Shape Id="4" Type="disk" Radius="0.0786" MaterialId="human" Position="-0.017,-0.1179"/>
    </Agent>
    <Agent Type="pedestrian" Id="209" Mass="59.839" MomentOfInertia="1.0471" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.08" MaterialId="human" Position="-0.017,0.1535"/>
        <Shape Id="1" Type="disk" Radius="0.1101" MaterialId="human" Position="0.0095,0.0674"/>
        <Shape Id="2" Type="disk" Radius="0.115" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1101" MaterialId="human" Position="0.0095,-0.0674"/>
        <Shape Id="4" Type="disk" Radius="0.08" MaterialId="human" Position="-0.017,-0.1535"/>
    </Agent>
    <Agent Type="pedestrian" Id="210" Mass="78.052" MomentOfInertia="1.4961" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0964" MaterialId="human" Position="-0.017,0.1406"/>
        <Shape Id="1" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0095,0.0617"/>
        <Shape Id="2" Type="disk" Radius="0.1385" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0095,-0.0617"/>
        <Shape Id="4" Type="disk" Radius="0.0964" MaterialId="human" Position="-0.017,-0.1406"/>
    </Agent>
    <Agent Type="pedestrian" Id="211" Mass="56.127" MomentOfInertia="0.7651" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0797" MaterialId="human" Position="-0.017,0.1203"/>
        <Shape Id="1" Type="disk" Radius="0.1096" MaterialId="human" Position="0.0095,0.0528"/>
        <Shape Id="2" Type="disk" Radius="0.1145" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1096" MaterialId="human" Position="0.0095,-0.0528"/>
        <Shape Id="4" Type="disk" Radius="0.0797" MaterialId="human" Position="-0.017,-0.1203"/>
    </Agent>
    <Agent Type="pedestrian" Id="212" Mass="78.154" MomentOfInertia="1.422" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.078" MaterialId="human" Position="-0.017,0.162"/>
        <Shape Id="1" Type="disk" Radius="0.1072" MaterialId="human" Position="0.0095,0.0711"/>
        <Shape Id="2" Type="disk" Radius="0.112" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1072" MaterialId="human" Position="0.0095,-0.0711"/>
        <Shape Id="4" Type="disk" Radius="0.078" MaterialId="human" Position="-0.017,-0.162"/>
    </Agent>
    <Agent Type="pedestrian" Id="213" Mass="56.032" MomentOfInertia="0.8959" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0755" MaterialId="human" Position="-0.017,0.148"/>
        <Shape Id="1" Type="disk" Radius="0.1038" MaterialId="human" Position="0.0095,0.065"/>
        <Shape Id="2" Type="disk" Radius="0.1085" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1038" MaterialId="human" Position="0.0095,-0.065"/>
        <Shape Id="4" Type="disk" Radius="0.0755" MaterialId="human" Position="-0.017,-0.148"/>
    </Agent>
    <Agent Type="pedestrian" Id="214" Mass="77.977" MomentOfInertia="1.7098" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,0.1803"/>
        <Shape Id="1" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,0.0791"/>
        <Shape Id="2" Type="disk" Radius="0.121" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,-0.0791"/>
        <Shape Id="4" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,-0.1803"/>
    </Agent>
    <Agent Type="pedestrian" Id="215" Mass="66.841" MomentOfInertia="1.1468" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0849" MaterialId="human" Position="-0.017,0.1431"/>
        <Shape Id="1" Type="disk" Radius="0.1168" MaterialId="human" Position="0.0095,0.0628"/>
        <Shape Id="2" Type="disk" Radius="0.122" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1168" MaterialId="human" Position="0.0095,-0.0628"/>
        <Shape Id="4" Type="disk" Radius="0.0849" MaterialId="human" Position="-0.017,-0.1431"/>
    </Agent>
    <Agent Type="pedestrian" Id="216" Mass="59.743" MomentOfInertia="1.0193" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,0.1417"/>
        <Shape Id="1" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0095,0.0622"/>
        <Shape Id="2" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0095,-0.0622"/>
        <Shape Id="4" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,-0.1417"/>
    </Agent>
    <Agent Type="pedestrian" Id="217" Mass="60.353" MomentOfInertia="0.8343" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.072" MaterialId="human" Position="-0.017,0.1345"/>
        <Shape Id="1" Type="disk" Radius="0.099" MaterialId="human" Position="0.0095,0.059"/>
        <Shape Id="2" Type="disk" Radius="0.1035" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.099" MaterialId="human" Position="0.0095,-0.059"/>
        <Shape Id="4" Type="disk" Radius="0.072" MaterialId="human" Position="-0.017,-0.1345"/>
    </Agent>
    <Agent Type="pedestrian" Id="218" Mass="56.245" MomentOfInertia="0.7466" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0811" MaterialId="human" Position="-0.017,0.1144"/>
        <Shape Id="1" Type="disk" Radius="0.1115" MaterialId="human" Position="0.0095,0.0502"/>
        <Shape Id="2" Type="disk" Radius="0.1165" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1115" MaterialId="human" Position="0.0095,-0.0502"/>
        <Shape Id="4" Type="disk" Radius="0.0811" MaterialId="human" Position="-0.017,-0.1144"/>
    </Agent>
    <Agent Type="pedestrian" Id="219" Mass="86.678" MomentOfInertia="1.8497" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0828" MaterialId="human" Position="-0.017,0.1782"/>
        <Shape Id="1" Type="disk" Radius="0.1139" MaterialId="human" Position="0.0095,0.0782"/>
        <Shape Id="2" Type="disk" Radius="0.119" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1139" MaterialId="human" Position="0.0095,-0.0782"/>
        <Shape Id="4" Type="disk" Radius="0.0828" MaterialId="human" Position="-0.017,-0.1782"/>
    </Agent>
    <Agent Type="pedestrian" Id="220" Mass="78.751" MomentOfInertia="1.5301" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0849" MaterialId="human" Position="-0.017,0.1611"/>
        <Shape Id="1" Type="disk" Radius="0.1168" MaterialId="human" Position="0.0095,0.0707"/>
        <Shape Id="2" Type="disk" Radius="0.122" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1168" MaterialId="human" Position="0.0095,-0.0707"/>
        <Shape Id="4" Type="disk" Radius="0.0849" MaterialId="human" Position="-0.017,-0.1611"/>
    </Agent>
    <Agent Type="pedestrian" Id="221" Mass="64.755" MomentOfInertia="1.0126" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,0.1241"/>
        <Shape Id="1" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,0.0545"/>
        <Shape Id="2" Type="disk" Radius="0.127" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,-0.0545"/>
        <Shape Id="4" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,-0.1241"/>
    </Agent>
    <Agent Type="pedestrian" Id="222" Mass="94.889" MomentOfInertia="2.1961" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0988" MaterialId="human" Position="-0.017,0.1667"/>
        <Shape Id="1" Type="disk" Radius="0.1359" MaterialId="human" Position="0.0095,0.0732"/>
        <Shape Id="2" Type="disk" Radius="0.142" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1359" MaterialId="human" Position="0.0095,-0.0732"/>
        <Shape Id="4" Type="disk" Radius="0.0988" MaterialId="human" Position="-0.017,-0.1667"/>
    </Agent>
    <Agent Type="pedestrian" Id="223" Mass="101.609" MomentOfInertia="2.6281" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0999" MaterialId="human" Position="-0.017,0.1836"/>
        <Shape Id="1" Type="disk" Radius="0.1373" MaterialId="human" Position="0.0095,0.0806"/>
        <Shape Id="2" Type="disk" Radius="0.1435" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1373" MaterialId="human" Position="0.0095,-0.0806"/>
        <Shape Id="4" Type="disk" Radius="0.0999" MaterialId="human" Position="-0.017,-0.1836"/>
    </Agent>
    <Agent Type="pedestrian" Id="224" Mass="81.05" MomentOfInertia="1.6084" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0898" MaterialId="human" Position="-0.017,0.1567"/>
        <Shape Id="1" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0095,0.0688"/>
        <Shape Id="2" Type="disk" Radius="0.129" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0095,-0.0688"/>
        <Shape Id="4" Type="disk" Radius="0.0898" MaterialId="human" Position="-0.017,-0.1567"/>
    </Agent>
    <Agent Type="pedestrian" Id="225" Mass="59.605" MomentOfInertia="0.8836" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0821" MaterialId="human" Position="-0.017,0.1274"/>
        <Shape Id="1" Type="disk" Radius="0.1129" MaterialId="human" Position="0.0095,0.0559"/>
        <Shape Id="2" Type="disk" Radius="0.118" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1129" MaterialId="human" Position="0.0095,-0.0559"/>
        <Shape Id="4" Type="disk" Radius="0.0821" MaterialId="human" Position="-0.017,-0.1274"/>
    </Agent>
    <Agent Type="pedestrian" Id="226" Mass="72.339" MomentOfInertia="1.3223" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,0.1505"/>
        <Shape Id="1" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0095,0.0661"/>
        <Shape Id="2" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0095,-0.0661"/>
        <Shape Id="4" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,-0.1505"/>
    </Agent>
    <Agent Type="pedestrian" Id="227" Mass="89.36" MomentOfInertia="2.0229" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0894" MaterialId="human" Position="-0.017,0.1776"/>
        <Shape Id="1" Type="disk" Radius="0.123" MaterialId="human" Position="0.0095,0.078"/>
        <Shape Id="2" Type="disk" Radius="0.1285" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.123" MaterialId="human" Position="0.0095,-0.078"/>
        <Shape Id="4" Type="disk" Radius="0.0894" MaterialId="human" Position="-0.017,-0.1776"/>
    </Agent>
    <Agent Type="pedestrian" Id="228" Mass="81.68" MomentOfInertia="1.6665" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0936" MaterialId="human" Position="-0.017,0.1549"/>
        <Shape Id="1" Type="disk" Radius="0.1287" MaterialId="human" Position="0.0095,0.068"/>
        <Shape Id="2" Type="disk" Radius="0.1345" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1287" MaterialId="human" Position="0.0095,-0.068"/>
        <Shape Id="4" Type="disk" Radius="0.0936" MaterialId="human" Position="-0.017,-0.1549"/>
    </Agent>
    <Agent Type="pedestrian" Id="229" Mass="97.461" MomentOfInertia="2.0342" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0863" MaterialId="human" Position="-0.017,0.1697"/>
        <Shape Id="1" Type="disk" Radius="0.1187" MaterialId="human" Position="0.0095,0.0745"/>
        <Shape Id="2" Type="disk" Radius="0.124" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1187" MaterialId="human" Position="0.0095,-0.0745"/>
        <Shape Id="4" Type="disk" Radius="0.0863" MaterialId="human" Position="-0.017,-0.1697"/>
    </Agent>
    <Agent Type="pedestrian" Id="230" Mass="73.661" MomentOfInertia="1.3384" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0933" MaterialId="human" Position="-0.017,0.1377"/>
        <Shape Id="1" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,0.0605"/>
        <Shape Id="2" Type="disk" Radius="0.134" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,-0.0605"/>
        <Shape Id="4" Type="disk" Radius="0.0933" MaterialId="human" Position="-0.017,-0.1377"/>
    </Agent>
    <Agent Type="pedestrian" Id="231" Mass="69.663" MomentOfInertia="1.2425" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,0.1556"/>
        <Shape Id="1" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,0.0683"/>
        <Shape Id="2" Type="disk" Radius="0.1155" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,-0.0683"/>
        <Shape Id="4" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,-0.1556"/>
    </Agent>
    <Agent Type="pedestrian" Id="232" Mass="77.904" MomentOfInertia="1.5536" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,0.1639"/>
        <Shape Id="1" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,0.0719"/>
        <Shape Id="2" Type="disk" Radius="0.123" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,-0.0719"/>
        <Shape Id="4" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,-0.1639"/>
    </Agent>
    <Agent Type="pedestrian" Id="233" Mass="57.039" MomentOfInertia="0.8172" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0748" MaterialId="human" Position="-0.017,0.1347"/>
        <Shape Id="1" Type="disk" Radius="0.1029" MaterialId="human" Position="0.0095,0.0591"/>
        <Shape Id="2" Type="disk" Radius="0.1075" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1029" MaterialId="human" Position="0.0095,-0.0591"/>
        <Shape Id="4" Type="disk" Radius="0.0748" MaterialId="human" Position="-0.017,-0.1347"/>
    </Agent>
    <Agent Type="pedestrian" Id="234" Mass="67.365" MomentOfInertia="1.1854" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,0.145"/>
        <Shape Id="1" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0095,0.0637"/>
        <Shape Id="2" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0095,-0.0637"/>
        <Shape Id="4" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,-0.145"/>
    </Agent>
    <Agent Type="pedestrian" Id="235" Mass="65.308" MomentOfInertia="0.914" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0748" MaterialId="human" Position="-0.017,0.1317"/>
        <Shape Id="1" Type="disk" Radius="0.1029" MaterialId="human" Position="0.0095,0.0578"/>
        <Shape Id="2" Type="disk" Radius="0.1075" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1029" MaterialId="human" Position="0.0095,-0.0578"/>
        <Shape Id="4" Type="disk" Radius="0.0748" MaterialId="human" Position="-0.017,-0.1317"/>
    </Agent>
    <Agent Type="pedestrian" Id="236" Mass="86.171" MomentOfInertia="1.6765" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1041" MaterialId="human" Position="-0.017,0.1294"/>
        <Shape Id="1" Type="disk" Radius="0.1431" MaterialId="human" Position="0.0095,0.0568"/>
        <Shape Id="2" Type="disk" Radius="0.1495" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1431" MaterialId="human" Position="0.0095,-0.0568"/>
        <Shape Id="4" Type="disk" Radius="0.1041" MaterialId="human" Position="-0.017,-0.1294"/>
    </Agent>
    <Agent Type="pedestrian" Id="237" Mass="63.802" MomentOfInertia="0.9497" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,0.1171"/>
        <Shape Id="1" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,0.0514"/>
        <Shape Id="2" Type="disk" Radius="0.127" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,-0.0514"/>
        <Shape Id="4" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,-0.1171"/>
    </Agent>
    <Agent Type="pedestrian" Id="238" Mass="102.635" MomentOfInertia="2.4462" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.102" MaterialId="human" Position="-0.017,0.1665"/>
        <Shape Id="1" Type="disk" Radius="0.1402" MaterialId="human" Position="0.0095,0.0731"/>
        <Shape Id="2" Type="disk" Radius="0.1465" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1402" MaterialId="human" Position="0.0095,-0.0731"/>
        <Shape Id="4" Type="disk" Radius="0.102" MaterialId="human" Position="-0.017,-0.1665"/>
    </Agent>
    <Agent Type="pedestrian" Id="239" Mass="63.199" MomentOfInertia="1.0303" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0846" MaterialId="human" Position="-0.017,0.1364"/>
        <Shape Id="1" Type="disk" Radius="0.1163" MaterialId="human" Position="0.0095,0.0599"/>
        <Shape Id="2" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1163" MaterialId="human" Position="0.0095,-0.0599"/>
        <Shape Id="4" Type="disk" Radius="0.0846" MaterialId="human" Position="-0.017,-0.1364"/>
    </Agent>
    <Agent Type="pedestrian" Id="240" Mass="64.497" MomentOfInertia="1.1066" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,0.1392"/>
        <Shape Id="1" Type="disk" Radius="0.1201" MaterialId="human" Position="0.0095,0.0611"/>
        <Shape Id="2" Type="disk" Radius="0.1255" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1201" MaterialId="human" Position="0.0095,-0.0611"/>
        <Shape Id="4" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,-0.1392"/>
    </Agent>
    <Agent Type="pedestrian" Id="241" Mass="78.241" MomentOfInertia="1.5527" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0821" MaterialId="human" Position="-0.017,0.1684"/>
        <Shape Id="1" Type="disk" Radius="0.1129" MaterialId="human" Position="0.0095,0.0739"/>
        <Shape Id="2" Type="disk" Radius="0.118" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1129" MaterialId="human" Position="0.0095,-0.0739"/>
        <Shape Id="4" Type="disk" Radius="0.0821" MaterialId="human" Position="-0.017,-0.1684"/>
    </Agent>
    <Agent Type="pedestrian" Id="242" Mass="87.107" MomentOfInertia="1.7959" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0894" MaterialId="human" Position="-0.017,0.1631"/>
        <Shape Id="1" Type="disk" Radius="0.123" MaterialId="human" Position="0.0095,0.0716"/>
        <Shape Id="2" Type="disk" Radius="0.1285" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.123" MaterialId="human" Position="0.0095,-0.0716"/>
        <Shape Id="4" Type="disk" Radius="0.0894" MaterialId="human" Position="-0.017,-0.1631"/>
    </Agent>
    <Agent Type="pedestrian" Id="243" Mass="106.909" MomentOfInertia="2.5139" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0926" MaterialId="human" Position="-0.017,0.1789"/>
        <Shape Id="1" Type="disk" Radius="0.1273" MaterialId="human" Position="0.0095,0.0786"/>
        <Shape Id="2" Type="disk" Radius="0.133" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1273" MaterialId="human" Position="0.0095,-0.0786"/>
        <Shape Id="4" Type="disk" Radius="0.0926" MaterialId="human" Position="-0.017,-0.1789"/>
    </Agent>
    <Agent Type="pedestrian" Id="244" Mass="83.479" MomentOfInertia="1.6861" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0943" MaterialId="human" Position="-0.017,0.1522"/>
        <Shape Id="1" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,0.0668"/>
        <Shape Id="2" Type="disk" Radius="0.1355" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,-0.0668"/>
        <Shape Id="4" Type="disk" Radius="0.0943" MaterialId="human" Position="-0.017,-0.1522"/>
    </Agent>
    <Agent Type="pedestrian" Id="245" Mass="64.304" MomentOfInertia="1.0162" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,0.1268"/>
        <Shape Id="1" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0095,0.0557"/>
        <Shape Id="2" Type="disk" Radius="0.126" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0095,-0.0557"/>
        <Shape Id="4" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,-0.1268"/>
    </Agent>
    <Agent Type="pedestrian" Id="246" Mass="94.93" MomentOfInertia="2.2341" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0957" MaterialId="human" Position="-0.017,0.1743"/>
        <Shape Id="1" Type="disk" Radius="0.1316" MaterialId="human" Position="0.0095,0.0765"/>
        <Shape Id="2" Type="disk" Radius="0.1375" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1316" MaterialId="human" Position="0.0095,-0.0765"/>
        <Shape Id="4" Type="disk" Radius="0.0957" MaterialId="human" Position="-0.017,-0.1743"/>
    </Agent>
    <Agent Type="pedestrian" Id="247" Mass="57.624" MomentOfInertia="0.8653" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0731" MaterialId="human" Position="-0.017,0.1434"/>
        <Shape Id="1" Type="disk" Radius="0.1005" MaterialId="human" Position="0.0095,0.063"/>
        <Shape Id="2" Type="disk" Radius="0.105" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1005" MaterialId="human" Position="0.0095,-0.063"/>
        <Shape Id="4" Type="disk" Radius="0.0731" MaterialId="human" Position="-0.017,-0.1434"/>
    </Agent>
    <Agent Type="pedestrian" Id="248" Mass="39.289" MomentOfInertia="0.46" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0606" MaterialId="human" Position="-0.017,0.1319"/>
        <Shape Id="1" Type="disk" Radius="0.0833" MaterialId="human" Position="0.0095,0.0579"/>
        <Shape Id="2" Type="disk" Radius="0.087" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0833" MaterialId="human" Position="0.0095,-0.0579"/>
        <Shape Id="4" Type="disk" Radius="0.0606" MaterialId="human" Position="-0.017,-0.1319"/>
    </Agent>
    <Agent Type="pedestrian" Id="249" Mass="93.849" MomentOfInertia="2.1206" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0981" MaterialId="human" Position="-0.017,0.1639"/>
        <Shape Id="1" Type="disk" Radius="0.1349" MaterialId="human" Position="0.0095,0.0719"/>
        <Shape Id="2" Type="disk" Radius="0.141" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1349" MaterialId="human" Position="0.0095,-0.0719"/>
        <Shape Id="4" Type="disk" Radius="0.0981" MaterialId="human" Position="-0.017,-0.1639"/>
    </Agent>
    <Agent Type="pedestrian" Id="250" Mass="70.412" MomentOfInertia="1.2164" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0832" MaterialId="human" Position="-0.017,0.1468"/>
        <Shape Id="1" Type="disk" Radius="0.1144" MaterialId="human" Position="0.0095,0.0645"/>
        <Shape Id="2" Type="disk" Radius="0.1195" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1144" MaterialId="human" Position="0.0095,-0.0645"/>
        <Shape Id="4" Type="disk" Radius="0.0832" MaterialId="human" Position="-0.017,-0.1468"/>
    </Agent>
    <Agent Type="pedestrian" Id="251" Mass="93.774" MomentOfInertia="2.3471" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,0.1967"/>
        <Shape Id="1" Type="disk" Radius="0.1201" MaterialId="human" Position="0.0095,0.0863"/>
        <Shape Id="2" Type="disk" Radius="0.1255" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1201" MaterialId="human" Position="0.0095,-0.0863"/>
        <Shape Id="4" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,-0.1967"/>
    </Agent>
    <Agent Type="pedestrian" Id="252" Mass="71.48" MomentOfInertia="1.4754" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0849" MaterialId="human" Position="-0.017,0.1701"/>
        <Shape Id="1" Type="disk" Radius="0.1168" MaterialId="human" Position="0.0095,0.0747"/>
        <Shape Id="2" Type="disk" Radius="0.122" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1168" MaterialId="human" Position="0.0095,-0.0747"/>
        <Shape Id="4" Type="disk" Radius="0.0849" MaterialId="human" Position="-0.017,-0.1701"/>
    </Agent>
    <Agent Type="pedestrian" Id="253" Mass="81.305" MomentOfInertia="1.7277" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0887" MaterialId="human" Position="-0.017,0.1688"/>
        <Shape Id="1" Type="disk" Radius="0.122" MaterialId="human" Position="0.0095,0.0741"/>
        <Shape Id="2" Type="disk" Radius="0.1275" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.122" MaterialId="human" Position="0.0095,-0.0741"/>
        <Shape Id="4" Type="disk" Radius="0.0887" MaterialId="human" Position="-0.017,-0.1688"/>
    </Agent>
    <Agent Type="pedestrian" Id="254" Mass="76.49" MomentOfInertia="1.4428" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.087" MaterialId="human" Position="-0.017,0.1535"/>
        <Shape Id="1" Type="disk" Radius="0.1196" MaterialId="human" Position="0.0095,0.0674"/>
        <Shape Id="2" Type="disk" Radius="0.125" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1196" MaterialId="human" Position="0.0095,-0.0674"/>
        <Shape Id="4" Type="disk" Radius="0.087" MaterialId="human" Position="-0.017,-0.1535"/>
    </Agent>
    <Agent Type="pedestrian" Id="255" Mass="70.47" MomentOfInertia="1.3426" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0943" MaterialId="human" Position="-0.017,0.1432"/>
        <Shape Id="1" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,0.0629"/>
        <Shape Id="2" Type="disk" Radius="0.1355" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,-0.0629"/>
        <Shape Id="4" Type="disk" Radius="0.0943" MaterialId="human" Position="-0.017,-0.1432"/>
    </Agent>
    <Agent Type="pedestrian" Id="256" Mass="77.011" MomentOfInertia="1.6171" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,0.1788"/>
        <Shape Id="1" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,0.0785"/>
        <Shape Id="2" Type="disk" Radius="0.116" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,-0.0785"/>
        <Shape Id="4" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,-0.1788"/>
    </Agent>
    <Agent Type="pedestrian" Id="257" Mass="62.186" MomentOfInertia="0.9123" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0731" MaterialId="human" Position="-0.017,0.1404"/>
        <Shape Id="1" Type="disk" Radius="0.1005" MaterialId="human" Position="0.0095,0.0616"/>
        <Shape Id="2" Type="disk" Radius="0.105" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1005" MaterialId="human" Position="0.0095,-0.0616"/>
        <Shape Id="4" Type="disk" Radius="0.0731" MaterialId="human" Position="-0.017,-0.1404"/>
    </Agent>
    <Agent Type="pedestrian" Id="258" Mass="93.705" MomentOfInertia="1.9503" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,0.1661"/>
        <Shape Id="1" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,0.0729"/>
        <Shape Id="2" Type="disk" Radius="0.127" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,-0.0729"/>
        <Shape Id="4" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,-0.1661"/>
    </Agent>
    <Agent Type="pedestrian" Id="259" Mass="76.705" MomentOfInertia="1.4934" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0908" MaterialId="human" Position="-0.017,0.1522"/>
        <Shape Id="1" Type="disk" Radius="0.1249" MaterialId="human" Position="0.0095,0.0668"/>
        <Shape Id="2" Type="disk" Radius="0.1305" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1249" MaterialId="human" Position="0.0095,-0.0668"/>
        <Shape Id="4" Type="disk" Radius="0.0908" MaterialId="human" Position="-0.017,-0.1522"/>
    </Agent>
    <Agent Type="pedestrian" Id="260" Mass="67.641" MomentOfInertia="1.1664" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0703" MaterialId="human" Position="-0.017,0.1657"/>
        <Shape Id="1" Type="disk" Radius="0.0967" MaterialId="human" Position="0.0095,0.0727"/>
        <Shape Id="2" Type="disk" Radius="0.101" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0967" MaterialId="human" Position="0.0095,-0.0727"/>
        <Shape Id="4" Type="disk" Radius="0.0703" MaterialId="human" Position="-0.017,-0.1657"/>
    </Agent>
    <Agent Type="pedestrian" Id="261" Mass="71.659" MomentOfInertia="1.2885" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0797" MaterialId="human" Position="-0.017,0.1578"/>
        <Shape Id="1" Type="disk" Radius="0.1096" MaterialId="human" Position="0.0095,0.0693"/>
        <Shape Id="2" Type="disk" Radius="0.1145" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1096" MaterialId="human" Position="0.0095,-0.0693"/>
        <Shape Id="4" Type="disk" Radius="0.0797" MaterialId="human" Position="-0.017,-0.1578"/>
    </Agent>
    <Agent Type="pedestrian" Id="262" Mass="61.126" MomentOfInertia="0.9916" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0894" MaterialId="human" Position="-0.017,0.1276"/>
        <Shape Id="1" Type="disk" Radius="0.123" MaterialId="human" Position="0.0095,0.056"/>
        <Shape Id="2" Type="disk" Radius="0.1285" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.123" MaterialId="human" Position="0.0095,-0.056"/>
        <Shape Id="4" Type="disk" Radius="0.0894" MaterialId="human" Position="-0.017,-0.1276"/>
    </Agent>
    <Agent Type="pedestrian" Id="263" Mass="93.766" MomentOfInertia="2.3078" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0992" MaterialId="human" Position="-0.017,0.1763"/>
        <Shape Id="1" Type="disk" Radius="0.1364" MaterialId="human" Position="0.0095,0.0774"/>
        <Shape Id="2" Type="disk" Radius="0.1425" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1364" MaterialId="human" Position="0.0095,-0.0774"/>
        <Shape Id="4" Type="disk" Radius="0.0992" MaterialId="human" Position="-0.017,-0.1763"/>
    </Agent>
    <Agent Type="pedestrian" Id="264" Mass="69.313" MomentOfInertia="1.0724" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0776" MaterialId="human" Position="-0.017,0.1404"/>
        <Shape Id="1" Type="disk" Radius="0.1067" MaterialId="human" Position="0.0095,0.0616"/>
        <Shape Id="2" Type="disk" Radius="0.1115" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1067" MaterialId="human" Position="0.0095,-0.0616"/>
        <Shape Id="4" Type="disk" Radius="0.0776" MaterialId="human" Position="-0.017,-0.1404"/>
    </Agent>
    <Agent Type="pedestrian" Id="265" Mass="85.022" MomentOfInertia="1.6987" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0832" MaterialId="human" Position="-0.017,0.1678"/>
        <Shape Id="1" Type="disk" Radius="0.1144" MaterialId="human" Position="0.0095,0.0737"/>
        <Shape Id="2" Type="disk" Radius="0.1195" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1144" MaterialId="human" Position="0.0095,-0.0737"/>
        <Shape Id="4" Type="disk" Radius="0.0832" MaterialId="human" Position="-0.017,-0.1678"/>
    </Agent>
    <Agent Type="pedestrian" Id="266" Mass="71.161" MomentOfInertia="1.3537" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0908" MaterialId="human" Position="-0.017,0.1487"/>
        <Shape Id="1" Type="disk" Radius="0.1249" MaterialId="human" Position="0.0095,0.0653"/>
        <Shape Id="2" Type="disk" Radius="0.1305" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1249" MaterialId="human" Position="0.0095,-0.0653"/>
        <Shape Id="4" Type="disk" Radius="0.0908" MaterialId="human" Position="-0.017,-0.1487"/>
    </Agent>
    <Agent Type="pedestrian" Id="267" Mass="67.793" MomentOfInertia="1.0939" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0814" MaterialId="human" Position="-0.017,0.1401"/>
        <Shape Id="1" Type="disk" Radius="0.112" MaterialId="human" Position="0.0095,0.0615"/>
        <Shape Id="2" Type="disk" Radius="0.117" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.112" MaterialId="human" Position="0.0095,-0.0615"/>
        <Shape Id="4" Type="disk" Radius="0.0814" MaterialId="human" Position="-0.017,-0.1401"/>
    </Agent>
    <Agent Type="pedestrian" Id="268" Mass="111.944" MomentOfInertia="2.7094" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1013" MaterialId="human" Position="-0.017,0.1702"/>
        <Shape Id="1" Type="disk" Radius="0.1392" MaterialId="human" Position="0.0095,0.0747"/>
        <Shape Id="2" Type="disk" Radius="0.1455" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1392" MaterialId="human" Position="0.0095,-0.0747"/>
        <Shape Id="4" Type="disk" Radius="0.1013" MaterialId="human" Position="-0.017,-0.1702"/>
    </Agent>
    <Agent Type="pedestrian" Id="269" Mass="79.264" MomentOfInertia="1.5907" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0901" MaterialId="human" Position="-0.017,0.1579"/>
        <Shape Id="1" Type="disk" Radius="0.1239" MaterialId="human" Position="0.0095,0.0693"/>
        <Shape Id="2" Type="disk" Radius="0.1295" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1239" MaterialId="human" Position="0.0095,-0.0693"/>
        <Shape Id="4" Type="disk" Radius="0.0901" MaterialId="human" Position="-0.017,-0.1579"/>
    </Agent>
    <Agent Type="pedestrian" Id="270" Mass="77.235" MomentOfInertia="1.4878" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,0.136"/>
        <Shape Id="1" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,0.0597"/>
        <Shape Id="2" Type="disk" Radius="0.143" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,-0.0597"/>
        <Shape Id="4" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,-0.136"/>
    </Agent>
    <Agent Type="pedestrian" Id="271" Mass="58.928" MomentOfInertia="0.9744" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0912" MaterialId="human" Position="-0.017,0.1273"/>
        <Shape Id="1" Type="disk" Radius="0.1254" MaterialId="human" Position="0.0095,0.0559"/>
        <Shape Id="2" Type="disk" Radius="0.131" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1254" MaterialId="human" Position="0.0095,-0.0559"/>
        <Shape Id="4" Type="disk" Radius="0.0912" MaterialId="human" Position="-0.017,-0.1273"/>
    </Agent>
    <Agent Type="pedestrian" Id="272" Mass="77.503" MomentOfInertia="1.5738" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0915" MaterialId="human" Position="-0.017,0.1575"/>
        <Shape Id="1" Type="disk" Radius="0.1258" MaterialId="human" Position="0.0095,0.0691"/>
        <Shape Id="2" Type="disk" Radius="0.1315" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1258" MaterialId="human" Position="0.0095,-0.0691"/>
        <Shape Id="4" Type="disk" Radius="0.0915" MaterialId="human" Position="-0.017,-0.1575"/>
    </Agent>
    <Agent Type="pedestrian" Id="273" Mass="73.927" MomentOfInertia="1.3948" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,0.1636"/>
        <Shape Id="1" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,0.0718"/>
        <Shape Id="2" Type="disk" Radius="0.1155" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,-0.0718"/>
        <Shape Id="4" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,-0.1636"/>
    </Agent>
    <Agent Type="pedestrian" Id="274" Mass="55.284" MomentOfInertia="0.8229" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0738" MaterialId="human" Position="-0.017,0.1412"/>
        <Shape Id="1" Type="disk" Radius="0.1014" MaterialId="human" Position="0.0095,0.062"/>
        <Shape Id="2" Type="disk" Radius="0.106" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1014" MaterialId="human" Position="0.0095,-0.062"/>
        <Shape Id="4" Type="disk" Radius="0.0738" MaterialId="human" Position="-0.017,-0.1412"/>
    </Agent>
    <Agent Type="pedestrian" Id="275" Mass="107.653" MomentOfInertia="2.6955" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0999" MaterialId="human" Position="-0.017,0.1781"/>
        <Shape Id="1" Type="disk" Radius="0.1373" MaterialId="human" Position="0.0095,0.0782"/>
        <Shape Id="2" Type="disk" Radius="0.1435" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1373" MaterialId="human" Position="0.0095,-0.0782"/>
        <Shape Id="4" Type="disk" Radius="0.0999" MaterialId="human" Position="-0.017,-0.1781"/>
    </Agent>
    <Agent Type="pedestrian" Id="276" Mass="67.325" MomentOfInertia="1.1446" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,0.1412"/>
        <Shape Id="1" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0095,0.062"/>
        <Shape Id="2" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0095,-0.062"/>
        <Shape Id="4" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,-0.1412"/>
    </Agent>
    <Agent Type="pedestrian" Id="277" Mass="86.073" MomentOfInertia="1.7338" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,0.1654"/>
        <Shape Id="1" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,0.0726"/>
        <Shape Id="2" Type="disk" Radius="0.123" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,-0.0726"/>
        <Shape Id="4" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,-0.1654"/>
    </Agent>
    <Agent Type="pedestrian" Id="278" Mass="92.415" MomentOfInertia="1.778" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,0.158"/>
        <Shape Id="1" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0095,0.0694"/>
        <Shape Id="2" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0095,-0.0694"/>
        <Shape Id="4" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,-0.158"/>
    </Agent>
    <Agent Type="pedestrian" Id="279" Mass="66.989" MomentOfInertia="1.1476" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0846" MaterialId="human" Position="-0.017,0.1434"/>
        <Shape Id="1" Type="disk" Radius="0.1163" MaterialId="human" Position="0.0095,0.063"/>
        <Shape Id="2" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1163" MaterialId="human" Position="0.0095,-0.063"/>
        <Shape Id="4" Type="disk" Radius="0.0846" MaterialId="human" Position="-0.017,-0.1434"/>
    </Agent>
    <Agent Type="pedestrian" Id="280" Mass="68.317" MomentOfInertia="1.0964" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0755" MaterialId="human" Position="-0.017,0.1485"/>
        <Shape Id="1" Type="disk" Radius="0.1038" MaterialId="human" Position="0.0095,0.0652"/>
        <Shape Id="2" Type="disk" Radius="0.1085" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1038" MaterialId="human" Position="0.0095,-0.0652"/>
        <Shape Id="4" Type="disk" Radius="0.0755" MaterialId="human" Position="-0.017,-0.1485"/>
    </Agent>
    <Agent Type="pedestrian" Id="281" Mass="76.681" MomentOfInertia="1.4308" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,0.1508"/>
        <Shape Id="1" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0095,0.0662"/>
        <Shape Id="2" Type="disk" Radius="0.126" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0095,-0.0662"/>
        <Shape Id="4" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,-0.1508"/>
    </Agent>
    <Agent Type="pedestrian" Id="282" Mass="105.212" MomentOfInertia="2.6583" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0971" MaterialId="human" Position="-0.017,0.1839"/>
        <Shape Id="1" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0095,0.0807"/>
        <Shape Id="2" Type="disk" Radius="0.1395" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0095,-0.0807"/>
        <Shape Id="4" Type="disk" Radius="0.0971" MaterialId="human" Position="-0.017,-0.1839"/>
    </Agent>
    <Agent Type="pedestrian" Id="283" Mass="100.239" MomentOfInertia="2.48" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1016" MaterialId="human" Position="-0.017,0.1734"/>
        <Shape Id="1" Type="disk" Radius="0.1397" MaterialId="human" Position="0.0095,0.0761"/>
        <Shape Id="2" Type="disk" Radius="0.146" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1397" MaterialId="human" Position="0.0095,-0.0761"/>
        <Shape Id="4" Type="disk" Radius="0.1016" MaterialId="human" Position="-0.017,-0.1734"/>
    </Agent>
    <Agent Type="pedestrian" Id="284" Mass="77.176" MomentOfInertia="1.4292" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.079" MaterialId="human" Position="-0.017,0.163"/>
        <Shape Id="1" Type="disk" Radius="0.1086" MaterialId="human" Position="0.0095,0.0716"/>
        <Shape Id="2" Type="disk" Radius="0.1135" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1086" MaterialId="human" Position="0.0095,-0.0716"/>
        <Shape Id="4" Type="disk" Radius="0.079" MaterialId="human" Position="-0.017,-0.163"/>
    </Agent>
    <Agent Type="pedestrian" Id="285" Mass="61.273" MomentOfInertia="0.8545" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,0.1161"/>
        <Shape Id="1" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,0.051"/>
        <Shape Id="2" Type="disk" Radius="0.1205" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,-0.051"/>
        <Shape Id="4" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,-0.1161"/>
    </Agent>
    <Agent Type="pedestrian" Id="286" Mass="69.364" MomentOfInertia="1.2769" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0738" MaterialId="human" Position="-0.017,0.1697"/>
        <Shape Id="1" Type="disk" Radius="0.1014" MaterialId="human" Position="0.0095,0.0745"/>
        <Shape Id="2" Type="disk" Radius="0.106" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1014" MaterialId="human" Position="0.0095,-0.0745"/>
        <Shape Id="4" Type="disk" Radius="0.0738" MaterialId="human" Position="-0.017,-0.1697"/>
    </Agent>
    <Agent Type="pedestrian" Id="287" Mass="68.115" MomentOfInertia="1.079" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0846" MaterialId="human" Position="-0.017,0.1324"/>
        <Shape Id="1" Type="disk" Radius="0.1163" MaterialId="human" Position="0.0095,0.0581"/>
        <Shape Id="2" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1163" MaterialId="human" Position="0.0095,-0.0581"/>
        <Shape Id="4" Type="disk" Radius="0.0846" MaterialId="human" Position="-0.017,-0.1324"/>
    </Agent>
    <Agent Type="pedestrian" Id="288" Mass="50.263" MomentOfInertia="0.6806" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0769" MaterialId="human" Position="-0.017,0.1241"/>
        <Shape Id="1" Type="disk" Radius="0.1057" MaterialId="human" Position="0.0095,0.0545"/>
        <Shape Id="2" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1057" MaterialId="human" Position="0.0095,-0.0545"/>
        <Shape Id="4" Type="disk" Radius="0.0769" MaterialId="human" Position="-0.017,-0.1241"/>
    </Agent>
    <Agent Type="pedestrian" Id="289" Mass="88.188" MomentOfInertia="1.8814" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,0.1735"/>
        <Shape Id="1" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0095,0.0762"/>
        <Shape Id="2" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0095,-0.0762"/>
        <Shape Id="4" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,-0.1735"/>
    </Agent>
    <Agent Type="pedestrian" Id="290" Mass="44.056" MomentOfInertia="0.5222" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0654" MaterialId="human" Position="-0.017,0.1261"/>
        <Shape Id="1" Type="disk" Radius="0.09" MaterialId="human" Position="0.0095,0.0553"/>
        <Shape Id="2" Type="disk" Radius="0.094" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.09" MaterialId="human" Position="0.0095,-0.0553"/>
        <Shape Id="4" Type="disk" Radius="0.0654" MaterialId="human" Position="-0.017,-0.1261"/>
    </Agent>
    <Agent Type="pedestrian" Id="291" Mass="82.284" MomentOfInertia="1.7036" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,0.1475"/>
        <Shape Id="1" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,0.0647"/>
        <Shape Id="2" Type="disk" Radius="0.143" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,-0.0647"/>
        <Shape Id="4" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,-0.1475"/>
    </Agent>
    <Agent Type="pedestrian" Id="292" Mass="60.849" MomentOfInertia="0.9266" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,0.1281"/>
        <Shape Id="1" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,0.0562"/>
        <Shape Id="2" Type="disk" Radius="0.1205" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,-0.0562"/>
        <Shape Id="4" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,-0.1281"/>
    </Agent>
    <Agent Type="pedestrian" Id="293" Mass="80.277" MomentOfInertia="1.6289" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0947" MaterialId="human" Position="-0.017,0.1523"/>
        <Shape Id="1" Type="disk" Radius="0.1302" MaterialId="human" Position="0.0095,0.0669"/>
        <Shape Id="2" Type="disk" Radius="0.136" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1302" MaterialId="human" Position="0.0095,-0.0669"/>
        <Shape Id="4" Type="disk" Radius="0.0947" MaterialId="human" Position="-0.017,-0.1523"/>
    </Agent>
    <Agent Type="pedestrian" Id="294" Mass="72.045" MomentOfInertia="1.3077" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0793" MaterialId="human" Position="-0.017,0.1597"/>
        <Shape Id="1" Type="disk" Radius="0.1091" MaterialId="human" Position="0.0095,0.0701"/>
        <Shape Id="2" Type="disk" Radius="0.114" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1091" MaterialId="human" Position="0.0095,-0.0701"/>
        <Shape Id="4" Type="disk" Radius="0.0793" MaterialId="human" Position="-0.017,-0.1597"/>
    </Agent>
    <Agent Type="pedestrian" Id="295" Mass="76.507" MomentOfInertia="1.3864" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.088" MaterialId="human" Position="-0.017,0.146"/>
        <Shape Id="1" Type="disk" Radius="0.1211" MaterialId="human" Position="0.0095,0.0641"/>
        <Shape Id="2" Type="disk" Radius="0.1265" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1211" MaterialId="human" Position="0.0095,-0.0641"/>
        <Shape Id="4" Type="disk" Radius="0.088" MaterialId="human" Position="-0.017,-0.146"/>
    </Agent>
    <Agent Type="pedestrian" Id="296" Mass="66.232" MomentOfInertia="1.101" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.078" MaterialId="human" Position="-0.017,0.1495"/>
        <Shape Id="1" Type="disk" Radius="0.1072" MaterialId="human" Position="0.0095,0.0657"/>
        <Shape Id="2" Type="disk" Radius="0.112" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1072" MaterialId="human" Position="0.0095,-0.0657"/>
        <Shape Id="4" Type="disk" Radius="0.078" MaterialId="human" Position="-0.017,-0.1495"/>
    </Agent>
    <Agent Type="pedestrian" Id="297" Mass="68.51" MomentOfInertia="1.2142" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0776" MaterialId="human" Position="-0.017,0.1589"/>
        <Shape Id="1" Type="disk" Radius="0.1067" MaterialId="human" Position="0.0095,0.0698"/>
        <Shape Id="2" Type="disk" Radius="0.1115" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1067" MaterialId="human" Position="0.0095,-0.0698"/>
        <Shape Id="4" Type="disk" Radius="0.0776" MaterialId="human" Position="-0.017,-0.1589"/>
    </Agent>
    <Agent Type="pedestrian" Id="298" Mass="82.104" MomentOfInertia="1.615" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0793" MaterialId="human" Position="-0.017,0.1712"/>
        <Shape Id="1" Type="disk" Radius="0.1091" MaterialId="human" Position="0.0095,0.0751"/>
        <Shape Id="2" Type="disk" Radius="0.114" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1091" MaterialId="human" Position="0.0095,-0.0751"/>
        <Shape Id="4" Type="disk" Radius="0.0793" MaterialId="human" Position="-0.017,-0.1712"/>
    </Agent>
    <Agent Type="pedestrian" Id="299" Mass="77.882" MomentOfInertia="1.6815" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0915" MaterialId="human" Position="-0.017,0.167"/>
        <Shape Id="1" Type="disk" Radius="0.1258" MaterialId="human" Position="0.0095,0.0733"/>
        <Shape Id="2" Type="disk" Radius="0.1315" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1258" MaterialId="human" Position="0.0095,-0.0733"/>
        <Shape Id="4" Type="disk" Radius="0.0915" MaterialId="human" Position="-0.017,-0.167"/>
    </Agent>
    <Agent Type="pedestrian" Id="300" Mass="77.459" MomentOfInertia="1.5924" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,0.1761"/>
        <Shape Id="1" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,0.0773"/>
        <Shape Id="2" Type="disk" Radius="0.1155" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,-0.0773"/>
        <Shape Id="4" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,-0.1761"/>
    </Agent>
    <Agent Type="pedestrian" Id="301" Mass="52.715" MomentOfInertia="0.6313" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0658" MaterialId="human" Position="-0.017,0.1267"/>
        <Shape Id="1" Type="disk" Radius="0.0904" MaterialId="human" Position="0.0095,0.0556"/>
        <Shape Id="2" Type="disk" Radius="0.0945" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0904" MaterialId="human" Position="0.0095,-0.0556"/>
        <Shape Id="4" Type="disk" Radius="0.0658" MaterialId="human" Position="-0.017,-0.1267"/>
    </Agent>
    <Agent Type="pedestrian" Id="302" Mass="71.683" MomentOfInertia="1.3075" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0981" MaterialId="human" Position="-0.017,0.1299"/>
        <Shape Id="1" Type="disk" Radius="0.1349" MaterialId="human" Position="0.0095,0.057"/>
        <Shape Id="2" Type="disk" Radius="0.141" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1349" MaterialId="human" Position="0.0095,-0.057"/>
        <Shape Id="4" Type="disk" Radius="0.0981" MaterialId="human" Position="-0.017,-0.1299"/>
    </Agent>
    <Agent Type="pedestrian" Id="303" Mass="96.632" MomentOfInertia="2.1664" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0933" MaterialId="human" Position="-0.017,0.1702"/>
        <Shape Id="1" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,0.0747"/>
        <Shape Id="2" Type="disk" Radius="0.134" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,-0.0747"/>
        <Shape Id="4" Type="disk" Radius="0.0933" MaterialId="human" Position="-0.017,-0.1702"/>
    </Agent>
    <Agent Type="pedestrian" Id="304" Mass="64.655" MomentOfInertia="1.1257" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,0.1463"/>
        <Shape Id="1" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,0.0642"/>
        <Shape Id="2" Type="disk" Radius="0.121" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,-0.0642"/>
        <Shape Id="4" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,-0.1463"/>
    </Agent>
    <Agent Type="pedestrian" Id="305" Mass="85.104" MomentOfInertia="1.7388" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.094" MaterialId="human" Position="-0.017,0.1545"/>
        <Shape Id="1" Type="disk" Radius="0.1292" MaterialId="human" Position="0.0095,0.0678"/>
        <Shape Id="2" Type="disk" Radius="0.135" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1292" MaterialId="human" Position="0.0095,-0.0678"/>
        <Shape Id="4" Type="disk" Radius="0.094" MaterialId="human" Position="-0.017,-0.1545"/>
    </Agent>
    <Agent Type="pedestrian" Id="306" Mass="63.269" MomentOfInertia="0.9441" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0734" MaterialId="human" Position="-0.017,0.1421"/>
        <Shape Id="1" Type="disk" Radius="0.101" MaterialId="human" Position="0.0095,0.0624"/>
        <Shape Id="2" Type="disk" Radius="0.1055" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.101" MaterialId="human" Position="0.0095,-0.0624"/>
        <Shape Id="4" Type="disk" Radius="0.0734" MaterialId="human" Position="-0.017,-0.1421"/>
    </Agent>
    <Agent Type="pedestrian" Id="307" Mass="98.344" MomentOfInertia="2.2154" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0947" MaterialId="human" Position="-0.017,0.1688"/>
        <Shape Id="1" Type="disk" Radius="0.1302" MaterialId="human" Position="0.0095,0.0741"/>
        <Shape Id="2" Type="disk" Radius="0.136" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1302" MaterialId="human" Position="0.0095,-0.0741"/>
        <Shape Id="4" Type="disk" Radius="0.0947" MaterialId="human" Position="-0.017,-0.1688"/>
    </Agent>
    <Agent Type="pedestrian" Id="308" Mass="79.759" MomentOfInertia="1.517" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0752" MaterialId="human" Position="-0.017,0.1723"/>
        <Shape Id="1" Type="disk" Radius="0.1034" MaterialId="human" Position="0.0095,0.0757"/>
        <Shape Id="2" Type="disk" Radius="0.108" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1034" MaterialId="human" Position="0.0095,-0.0757"/>
        <Shape Id="4" Type="disk" Radius="0.0752" MaterialId="human" Position="-0.017,-0.1723"/>
    </Agent>
    <Agent Type="pedestrian" Id="309" Mass="74.708" MomentOfInertia="1.3874" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0922" MaterialId="human" Position="-0.017,0.1428"/>
        <Shape Id="1" Type="disk" Radius="0.1268" MaterialId="human" Position="0.0095,0.0627"/>
        <Shape Id="2" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1268" MaterialId="human" Position="0.0095,-0.0627"/>
        <Shape Id="4" Type="disk" Radius="0.0922" MaterialId="human" Position="-0.017,-0.1428"/>
    </Agent>
    <Agent Type="pedestrian" Id="310" Mass="80.907" MomentOfInertia="1.7403" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.111" MaterialId="human" Position="-0.017,0.1335"/>
        <Shape Id="1" Type="disk" Radius="0.1526" MaterialId="human" Position="0.0095,0.0586"/>
        <Shape Id="2" Type="disk" Radius="0.1595" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1526" MaterialId="human" Position="0.0095,-0.0586"/>
        <Shape Id="4" Type="disk" Radius="0.111" MaterialId="human" Position="-0.017,-0.1335"/>
    </Agent>
    <Agent Type="pedestrian" Id="311" Mass="80.184" MomentOfInertia="1.3923" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,0.1442"/>
        <Shape Id="1" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0095,0.0633"/>
        <Shape Id="2" Type="disk" Radius="0.1225" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0095,-0.0633"/>
        <Shape Id="4" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,-0.1442"/>
    </Agent>
    <Agent Type="pedestrian" Id="312" Mass="88.916" MomentOfInertia="1.9136" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0915" MaterialId="human" Position="-0.017,0.1665"/>
        <Shape Id="1" Type="disk" Radius="0.1258" MaterialId="human" Position="0.0095,0.0731"/>
        <Shape Id="2" Type="disk" Radius="0.1315" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1258" MaterialId="human" Position="0.0095,-0.0731"/>
        <Shape Id="4" Type="disk" Radius="0.0915" MaterialId="human" Position="-0.017,-0.1665"/>
    </Agent>
    <Agent Type="pedestrian" Id="313" Mass="58.321" MomentOfInertia="1.0006" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0814" MaterialId="human" Position="-0.017,0.1486"/>
        <Shape Id="1" Type="disk" Radius="0.112" MaterialId="human" Position="0.0095,0.0652"/>
        <Shape Id="2" Type="disk" Radius="0.117" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.112" MaterialId="human" Position="0.0095,-0.0652"/>
        <Shape Id="4" Type="disk" Radius="0.0814" MaterialId="human" Position="-0.017,-0.1486"/>
    </Agent>
    <Agent Type="pedestrian" Id="314" Mass="78.55" MomentOfInertia="1.6182" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0936" MaterialId="human" Position="-0.017,0.1564"/>
        <Shape Id="1" Type="disk" Radius="0.1287" MaterialId="human" Position="0.0095,0.0687"/>
        <Shape Id="2" Type="disk" Radius="0.1345" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1287" MaterialId="human" Position="0.0095,-0.0687"/>
        <Shape Id="4" Type="disk" Radius="0.0936" MaterialId="human" Position="-0.017,-0.1564"/>
    </Agent>
    <Agent Type="pedestrian" Id="315" Mass="93.081" MomentOfInertia="2.3234" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1016" MaterialId="human" Position="-0.017,0.1749"/>
        <Shape Id="1" Type="disk" Radius="0.1397" MaterialId="human" Position="0.0095,0.0768"/>
        <Shape Id="2" Type="disk" Radius="0.146" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1397" MaterialId="human" Position="0.0095,-0.0768"/>
        <Shape Id="4" Type="disk" Radius="0.1016" MaterialId="human" Position="-0.017,-0.1749"/>
    </Agent>
    <Agent Type="pedestrian" Id="316" Mass="74.718" MomentOfInertia="1.4129" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0926" MaterialId="human" Position="-0.017,0.1449"/>
        <Shape Id="1" Type="disk" Radius="0.1273" MaterialId="human" Position="0.0095,0.0636"/>
        <Shape Id="2" Type="disk" Radius="0.133" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1273" MaterialId="human" Position="0.0095,-0.0636"/>
        <Shape Id="4" Type="disk" Radius="0.0926" MaterialId="human" Position="-0.017,-0.1449"/>
    </Agent>
    <Agent Type="pedestrian" Id="317" Mass="80.095" MomentOfInertia="1.6207" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0971" MaterialId="human" Position="-0.017,0.1479"/>
        <Shape Id="1" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0095,0.0649"/>
        <Shape Id="2" Type="disk" Radius="0.1395" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0095,-0.0649"/>
        <Shape Id="4" Type="disk" Radius="0.0971" MaterialId="human" Position="-0.017,-0.1479"/>
    </Agent>
    <Agent Type="pedestrian" Id="318" Mass="61.984" MomentOfInertia="0.8983" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.079" MaterialId="human" Position="-0.017,0.1295"/>
        <Shape Id="1" Type="disk" Radius="0.1086" MaterialId="human" Position="0.0095,0.0569"/>
        <Shape Id="2" Type="disk" Radius="0.1135" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1086" MaterialId="human" Position="0.0095,-0.0569"/>
        <Shape Id="4" Type="disk" Radius="0.079" MaterialId="human" Position="-0.017,-0.1295"/>
    </Agent>
    <Agent Type="pedestrian" Id="319" Mass="110.47" MomentOfInertia="2.7321" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0988" MaterialId="human" Position="-0.017,0.1777"/>
        <Shape Id="1" Type="disk" Radius="0.1359" MaterialId="human" Position="0.0095,0.078"/>
        <Shape Id="2" Type="disk" Radius="0.142" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1359" MaterialId="human" Position="0.0095,-0.078"/>
        <Shape Id="4" Type="disk" Radius="0.0988" MaterialId="human" Position="-0.017,-0.1777"/>
    </Agent>
    <Agent Type="pedestrian" Id="320" Mass="64.397" MomentOfInertia="1.0285" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,0.1398"/>
        <Shape Id="1" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,0.0614"/>
        <Shape Id="2" Type="disk" Radius="0.116" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,-0.0614"/>
        <Shape Id="4" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,-0.1398"/>
    </Agent>
    <Agent Type="pedestrian" Id="321" Mass="73.59" MomentOfInertia="1.4083" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0981" MaterialId="human" Position="-0.017,0.1374"/>
        <Shape Id="1" Type="disk" Radius="0.1349" MaterialId="human" Position="0.0095,0.0603"/>
        <Shape Id="2" Type="disk" Radius="0.141" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1349" MaterialId="human" Position="0.0095,-0.0603"/>
        <Shape Id="4" Type="disk" Radius="0.0981" MaterialId="human" Position="-0.017,-0.1374"/>
    </Agent>
    <Agent Type="pedestrian" Id="322" Mass="73.156" MomentOfInertia="1.2736" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0786" MaterialId="human" Position="-0.017,0.1549"/>
        <Shape Id="1" Type="disk" Radius="0.1081" MaterialId="human" Position="0.0095,0.068"/>
        <Shape Id="2" Type="disk" Radius="0.113" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1081" MaterialId="human" Position="0.0095,-0.068"/>
        <Shape Id="4" Type="disk" Radius="0.0786" MaterialId="human" Position="-0.017,-0.1549"/>
    </Agent>
    <Agent Type="pedestrian" Id="323" Mass="87.961" MomentOfInertia="1.8428" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0947" MaterialId="human" Position="-0.017,0.1573"/>
        <Shape Id="1" Type="disk" Radius="0.1302" MaterialId="human" Position="0.0095,0.0691"/>
        <Shape Id="2" Type="disk" Radius="0.136" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1302" MaterialId="human" Position="0.0095,-0.0691"/>
        <Shape Id="4" Type="disk" Radius="0.0947" MaterialId="human" Position="-0.017,-0.1573"/>
    </Agent>
    <Agent Type="pedestrian" Id="324" Mass="67.664" MomentOfInertia="1.0816" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0818" MaterialId="human" Position="-0.017,0.1382"/>
        <Shape Id="1" Type="disk" Radius="0.1124" MaterialId="human" Position="0.0095,0.0607"/>
        <Shape Id="2" Type="disk" Radius="0.1175" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1124" MaterialId="human" Position="0.0095,-0.0607"/>
        <Shape Id="4" Type="disk" Radius="0.0818" MaterialId="human" Position="-0.017,-0.1382"/>
    </Agent>
    <Agent Type="pedestrian" Id="325" Mass="69.08" MomentOfInertia="1.2104" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,0.1531"/>
        <Shape Id="1" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,0.0672"/>
        <Shape Id="2" Type="disk" Radius="0.1155" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,-0.0672"/>
        <Shape Id="4" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,-0.1531"/>
    </Agent>
    <Agent Type="pedestrian" Id="326" Mass="79.16" MomentOfInertia="1.6035" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1002" MaterialId="human" Position="-0.017,0.1428"/>
        <Shape Id="1" Type="disk" Radius="0.1378" MaterialId="human" Position="0.0095,0.0627"/>
        <Shape Id="2" Type="disk" Radius="0.144" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1378" MaterialId="human" Position="0.0095,-0.0627"/>
        <Shape Id="4" Type="disk" Radius="0.1002" MaterialId="human" Position="-0.017,-0.1428"/>
    </Agent>
    <Agent Type="pedestrian" Id="327" Mass="97.33" MomentOfInertia="2.2649" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.102" MaterialId="human" Position="-0.017,0.1625"/>
        <Shape Id="1" Type="disk" Radius="0.1402" MaterialId="human" Position="0.0095,0.0714"/>
        <Shape Id="2" Type="disk" Radius="0.1465" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1402" MaterialId="human" Position="0.0095,-0.0714"/>
        <Shape Id="4" Type="disk" Radius="0.102" MaterialId="human" Position="-0.017,-0.1625"/>
    </Agent>
    <Agent Type="pedestrian" Id="328" Mass="52.842" MomentOfInertia="0.7555" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0734" MaterialId="human" Position="-0.017,0.1366"/>
        <Shape Id="1" Type="disk" Radius="0.101" MaterialId="human" Position="0.0095,0.06"/>
        <Shape Id="2" Type="disk" Radius="0.1055" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.101" MaterialId="human" Position="0.0095,-0.06"/>
        <Shape Id="4" Type="disk" Radius="0.0734" MaterialId="human" Position="-0.017,-0.1366"/>
    </Agent>
    <Agent Type="pedestrian" Id="329" Mass="46.459" MomentOfInertia="0.6654" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0633" MaterialId="human" Position="-0.017,0.1517"/>
        <Shape Id="1" Type="disk" Radius="0.0871" MaterialId="human" Position="0.0095,0.0666"/>
        <Shape Id="2" Type="disk" Radius="0.091" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0871" MaterialId="human" Position="0.0095,-0.0666"/>
        <Shape Id="4" Type="disk" Radius="0.0633" MaterialId="human" Position="-0.017,-0.1517"/>
    </Agent>
    <Agent Type="pedestrian" Id="330" Mass="74.069" MomentOfInertia="1.4995" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0933" MaterialId="human" Position="-0.017,0.1542"/>
        <Shape Id="1" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,0.0677"/>
        <Shape Id="2" Type="disk" Radius="0.134" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,-0.0677"/>
        <Shape Id="4" Type="disk" Radius="0.0933" MaterialId="human" Position="-0.017,-0.1542"/>
    </Agent>
    <Agent Type="pedestrian" Id="331" Mass="65.7" MomentOfInertia="0.9569" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.08" MaterialId="human" Position="-0.017,0.1285"/>
        <Shape Id="1" Type="disk" Radius="0.1101" MaterialId="human" Position="0.0095,0.0564"/>
        <Shape Id="2" Type="disk" Radius="0.115" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1101" MaterialId="human" Position="0.0095,-0.0564"/>
        <Shape Id="4" Type="disk" Radius="0.08" MaterialId="human" Position="-0.017,-0.1285"/>
    </Agent>
    <Agent Type="pedestrian" Id="332" Mass="104.887" MomentOfInertia="2.462" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.094" MaterialId="human" Position="-0.017,0.1765"/>
        <Shape Id="1" Type="disk" Radius="0.1292" MaterialId="human" Position="0.0095,0.0775"/>
        <Shape Id="2" Type="disk" Radius="0.135" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1292" MaterialId="human" Position="0.0095,-0.0775"/>
        <Shape Id="4" Type="disk" Radius="0.094" MaterialId="human" Position="-0.017,-0.1765"/>
    </Agent>
    <Agent Type="pedestrian" Id="333" Mass="42.816" MomentOfInertia="0.6011" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0738" MaterialId="human" Position="-0.017,0.1337"/>
        <Shape Id="1" Type="disk" Radius="0.1014" MaterialId="human" Position="0.0095,0.0587"/>
        <Shape Id="2" Type="disk" Radius="0.106" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1014" MaterialId="human" Position="0.0095,-0.0587"/>
        <Shape Id="4" Type="disk" Radius="0.0738" MaterialId="human" Position="-0.017,-0.1337"/>
    </Agent>
    <Agent Type="pedestrian" Id="334" Mass="81.223" MomentOfInertia="1.731" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0846" MaterialId="human" Position="-0.017,0.1754"/>
        <Shape Id="1" Type="disk" Radius="0.1163" MaterialId="human" Position="0.0095,0.077"/>
        <Shape Id="2" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1163" MaterialId="human" Position="0.0095,-0.077"/>
        <Shape Id="4" Type="disk" Radius="0.0846" MaterialId="human" Position="-0.017,-0.1754"/>
    </Agent>
    <Agent Type="pedestrian" Id="335" Mass="80.791" MomentOfInertia="1.8163" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,0.1846"/>
        <Shape Id="1" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,0.0811"/>
        <Shape Id="2" Type="disk" Radius="0.1205" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,-0.0811"/>
        <Shape Id="4" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,-0.1846"/>
    </Agent>
    <Agent Type="pedestrian" Id="336" Mass="89.219" MomentOfInertia="1.955" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0912" MaterialId="human" Position="-0.017,0.1698"/>
        <Shape Id="1" Type="disk" Radius="0.1254" MaterialId="human" Position="0.0095,0.0746"/>
        <Shape Id="2" Type="disk" Radius="0.131" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1254" MaterialId="human" Position="0.0095,-0.0746"/>
        <Shape Id="4" Type="disk" Radius="0.0912" MaterialId="human" Position="-0.017,-0.1698"/>
    </Agent>
    <Agent Type="pedestrian" Id="337" Mass="85.385" MomentOfInertia="1.6449" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0863" MaterialId="human" Position="-0.017,0.1577"/>
        <Shape Id="1" Type="disk" Radius="0.1187" MaterialId="human" Position="0.0095,0.0692"/>
        <Shape Id="2" Type="disk" Radius="0.124" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1187" MaterialId="human" Position="0.0095,-0.0692"/>
        <Shape Id="4" Type="disk" Radius="0.0863" MaterialId="human" Position="-0.017,-0.1577"/>
    </Agent>
    <Agent Type="pedestrian" Id="338" Mass="64.378" MomentOfInertia="0.99" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.078" MaterialId="human" Position="-0.017,0.139"/>
        <Shape Id="1" Type="disk" Radius="0.1072" MaterialId="human" Position="0.0095,0.061"/>
        <Shape Id="2" Type="disk" Radius="0.112" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1072" MaterialId="human" Position="0.0095,-0.061"/>
        <Shape Id="4" Type="disk" Radius="0.078" MaterialId="human" Position="-0.017,-0.139"/>
    </Agent>
    <Agent Type="pedestrian" Id="339" Mass="71.777" MomentOfInertia="1.2687" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0818" MaterialId="human" Position="-0.017,0.1522"/>
        <Shape Id="1" Type="disk" Radius="0.1124" MaterialId="human" Position="0.0095,0.0668"/>
        <Shape Id="2" Type="disk" Radius="0.1175" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1124" MaterialId="human" Position="0.0095,-0.0668"/>
        <Shape Id="4" Type="disk" Radius="0.0818" MaterialId="human" Position="-0.017,-0.1522"/>
    </Agent>
    <Agent Type="pedestrian" Id="340" Mass="85.792" MomentOfInertia="1.9991" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0936" MaterialId="human" Position="-0.017,0.1759"/>
        <Shape Id="1" Type="disk" Radius="0.1287" MaterialId="human" Position="0.0095,0.0772"/>
        <Shape Id="2" Type="disk" Radius="0.1345" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1287" MaterialId="human" Position="0.0095,-0.0772"/>
        <Shape Id="4" Type="disk" Radius="0.0936" MaterialId="human" Position="-0.017,-0.1759"/>
    </Agent>
    <Agent Type="pedestrian" Id="341" Mass="77.267" MomentOfInertia="1.4481" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0825" MaterialId="human" Position="-0.017,0.1595"/>
        <Shape Id="1" Type="disk" Radius="0.1134" MaterialId="human" Position="0.0095,0.07"/>
        <Shape Id="2" Type="disk" Radius="0.1185" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1134" MaterialId="human" Position="0.0095,-0.07"/>
        <Shape Id="4" Type="disk" Radius="0.0825" MaterialId="human" Position="-0.017,-0.1595"/>
    </Agent>
    <Agent Type="pedestrian" Id="342" Mass="63.26" MomentOfInertia="1.083" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0947" MaterialId="human" Position="-0.017,0.1263"/>
        <Shape Id="1" Type="disk" Radius="0.1302" MaterialId="human" Position="0.0095,0.0555"/>
        <Shape Id="2" Type="disk" Radius="0.136" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1302" MaterialId="human" Position="0.0095,-0.0555"/>
        <Shape Id="4" Type="disk" Radius="0.0947" MaterialId="human" Position="-0.017,-0.1263"/>
    </Agent>
    <Agent Type="pedestrian" Id="343" Mass="83.248" MomentOfInertia="1.688" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0814" MaterialId="human" Position="-0.017,0.1726"/>
        <Shape Id="1" Type="disk" Radius="0.112" MaterialId="human" Position="0.0095,0.0758"/>
        <Shape Id="2" Type="disk" Radius="0.117" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.112" MaterialId="human" Position="0.0095,-0.0758"/>
        <Shape Id="4" Type="disk" Radius="0.0814" MaterialId="human" Position="-0.017,-0.1726"/>
    </Agent>
    <Agent Type="pedestrian" Id="344" Mass="51.294" MomentOfInertia="0.7073" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0724" MaterialId="human" Position="-0.017,0.1336"/>
        <Shape Id="1" Type="disk" Radius="0.0995" MaterialId="human" Position="0.0095,0.0587"/>
        <Shape Id="2" Type="disk" Radius="0.104" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0995" MaterialId="human" Position="0.0095,-0.0587"/>
        <Shape Id="4" Type="disk" Radius="0.0724" MaterialId="human" Position="-0.017,-0.1336"/>
    </Agent>
    <Agent Type="pedestrian" Id="345" Mass="88.023" MomentOfInertia="2.0202" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0887" MaterialId="human" Position="-0.017,0.1808"/>
        <Shape Id="1" Type="disk" Radius="0.122" MaterialId="human" Position="0.0095,0.0794"/>
        <Shape Id="2" Type="disk" Radius="0.1275" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.122" MaterialId="human" Position="0.0095,-0.0794"/>
        <Shape Id="4" Type="disk" Radius="0.0887" MaterialId="human" Position="-0.017,-0.1808"/>
    </Agent>
    <Agent Type="pedestrian" Id="346" Mass="76.058" MomentOfInertia="1.5456" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0821" MaterialId="human" Position="-0.017,0.1719"/>
        <Shape Id="1" Type="disk" Radius="0.1129" MaterialId="human" Position="0.0095,0.0755"/>
        <Shape Id="2" Type="disk" Radius="0.118" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1129" MaterialId="human" Position="0.0095,-0.0755"/>
        <Shape Id="4" Type="disk" Radius="0.0821" MaterialId="human" Position="-0.017,-0.1719"/>
    </Agent>
    <Agent Type="pedestrian" Id="347" Mass="86.076" MomentOfInertia="1.8626" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0981" MaterialId="human" Position="-0.017,0.1569"/>
        <Shape Id="1" Type="disk" Radius="0.1349" MaterialId="human" Position="0.0095,0.0689"/>
        <Shape Id="2" Type="disk" Radius="0.141" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1349" MaterialId="human" Position="0.0095,-0.0689"/>
        <Shape Id="4" Type="disk" Radius="0.0981" MaterialId="human" Position="-0.017,-0.1569"/>
    </Agent>
    <Agent Type="pedestrian" Id="348" Mass="62.578" MomentOfInertia="1.0176" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.078" MaterialId="human" Position="-0.017,0.1465"/>
        <Shape Id="1" Type="disk" Radius="0.1072" MaterialId="human" Position="0.0095,0.0643"/>
        <Shape Id="2" Type="disk" Radius="0.112" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1072" MaterialId="human" Position="0.0095,-0.0643"/>
        <Shape Id="4" Type="disk" Radius="0.078" MaterialId="human" Position="-0.017,-0.1465"/>
    </Agent>
    <Agent Type="pedestrian" Id="349" Mass="78.965" MomentOfInertia="1.4712" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0992" MaterialId="human" Position="-0.017,0.1313"/>
        <Shape Id="1" Type="disk" Radius="0.1364" MaterialId="human" Position="0.0095,0.0576"/>
        <Shape Id="2" Type="disk" Radius="0.1425" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1364" MaterialId="human" Position="0.0095,-0.0576"/>
        <Shape Id="4" Type="disk" Radius="0.0992" MaterialId="human" Position="-0.017,-0.1313"/>
    </Agent>
    <Agent Type="pedestrian" Id="350" Mass="62.001" MomentOfInertia="0.9273" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0776" MaterialId="human" Position="-0.017,0.1359"/>
        <Shape Id="1" Type="disk" Radius="0.1067" MaterialId="human" Position="0.0095,0.0597"/>
        <Shape Id="2" Type="disk" Radius="0.1115" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1067" MaterialId="human" Position="0.0095,-0.0597"/>
        <Shape Id="4" Type="disk" Radius="0.0776" MaterialId="human" Position="-0.017,-0.1359"/>
    </Agent>
    <Agent Type="pedestrian" Id="351" Mass="90.077" MomentOfInertia="1.9874" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,0.1767"/>
        <Shape Id="1" Type="disk" Radius="0.1201" MaterialId="human" Position="0.0095,0.0776"/>
        <Shape Id="2" Type="disk" Radius="0.1255" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1201" MaterialId="human" Position="0.0095,-0.0776"/>
        <Shape Id="4" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,-0.1767"/>
    </Agent>
    <Agent Type="pedestrian" Id="352" Mass="69.042" MomentOfInertia="1.1321" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.08" MaterialId="human" Position="-0.017,0.1445"/>
        <Shape Id="1" Type="disk" Radius="0.1101" MaterialId="human" Position="0.0095,0.0634"/>
        <Shape Id="2" Type="disk" Radius="0.115" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1101" MaterialId="human" Position="0.0095,-0.0634"/>
        <Shape Id="4" Type="disk" Radius="0.08" MaterialId="human" Position="-0.017,-0.1445"/>
    </Agent>
    <Agent Type="pedestrian" Id="353" Mass="84.495" MomentOfInertia="1.6299" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0971" MaterialId="human" Position="-0.017,0.1404"/>
        <Shape Id="1" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0095,0.0616"/>
        <Shape Id="2" Type="disk" Radius="0.1395" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0095,-0.0616"/>
        <Shape Id="4" Type="disk" Radius="0.0971" MaterialId="human" Position="-0.017,-0.1404"/>
    </Agent>
    <Agent Type="pedestrian" Id="354" Mass="69.574" MomentOfInertia="1.229" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0797" MaterialId="human" Position="-0.017,0.1553"/>
        <Shape Id="1" Type="disk" Radius="0.1096" MaterialId="human" Position="0.0095,0.0682"/>
        <Shape Id="2" Type="disk" Radius="0.1145" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1096" MaterialId="human" Position="0.0095,-0.0682"/>
        <Shape Id="4" Type="disk" Radius="0.0797" MaterialId="human" Position="-0.017,-0.1553"/>
    </Agent>
    <Agent Type="pedestrian" Id="355" Mass="87.479" MomentOfInertia="1.7479" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.088" MaterialId="human" Position="-0.017,0.1605"/>
        <Shape Id="1" Type="disk" Radius="0.1211" MaterialId="human" Position="0.0095,0.0704"/>
        <Shape Id="2" Type="disk" Radius="0.1265" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1211" MaterialId="human" Position="0.0095,-0.0704"/>
        <Shape Id="4" Type="disk" Radius="0.088" MaterialId="human" Position="-0.017,-0.1605"/>
    </Agent>
    <Agent Type="pedestrian" Id="356" Mass="90.024" MomentOfInertia="2.1586" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0967" MaterialId="human" Position="-0.017,0.1758"/>
        <Shape Id="1" Type="disk" Radius="0.133" MaterialId="human" Position="0.0095,0.0772"/>
        <Shape Id="2" Type="disk" Radius="0.139" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.133" MaterialId="human" Position="0.0095,-0.0772"/>
        <Shape Id="4" Type="disk" Radius="0.0967" MaterialId="human" Position="-0.017,-0.1758"/>
    </Agent>
    <Agent Type="pedestrian" Id="357" Mass="99.784" MomentOfInertia="2.408" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.094" MaterialId="human" Position="-0.017,0.181"/>
        <Shape Id="1" Type="disk" Radius="0.1292" MaterialId="human" Position="0.0095,0.0795"/>
        <Shape Id="2" Type="disk" Radius="0.135" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1292" MaterialId="human" Position="0.0095,-0.0795"/>
        <Shape Id="4" Type="disk" Radius="0.094" MaterialId="human" Position="-0.017,-0.181"/>
    </Agent>
    <Agent Type="pedestrian" Id="358" Mass="80.867" MomentOfInertia="1.6953" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0835" MaterialId="human" Position="-0.017,0.1745"/>
        <Shape Id="1" Type="disk" Radius="0.1148" MaterialId="human" Position="0.0095,0.0766"/>
        <Shape Id="2" Type="disk" Radius="0.12" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1148" MaterialId="human" Position="0.0095,-0.0766"/>
        <Shape Id="4" Type="disk" Radius="0.0835" MaterialId="human" Position="-0.017,-0.1745"/>
    </Agent>
    <Agent Type="pedestrian" Id="359" Mass="70.162" MomentOfInertia="1.2396" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.071" MaterialId="human" Position="-0.017,0.168"/>
        <Shape Id="1" Type="disk" Radius="0.0976" MaterialId="human" Position="0.0095,0.0738"/>
        <Shape Id="2" Type="disk" Radius="0.102" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0976" MaterialId="human" Position="0.0095,-0.0738"/>
        <Shape Id="4" Type="disk" Radius="0.071" MaterialId="human" Position="-0.017,-0.168"/>
    </Agent>
    <Agent Type="pedestrian" Id="360" Mass="58.763" MomentOfInertia="0.8264" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0759" MaterialId="human" Position="-0.017,0.1306"/>
        <Shape Id="1" Type="disk" Radius="0.1043" MaterialId="human" Position="0.0095,0.0573"/>
        <Shape Id="2" Type="disk" Radius="0.109" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1043" MaterialId="human" Position="0.0095,-0.0573"/>
        <Shape Id="4" Type="disk" Radius="0.0759" MaterialId="human" Position="-0.017,-0.1306"/>
    </Agent>
    <Agent Type="pedestrian" Id="361" Mass="103.017" MomentOfInertia="2.848" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1037" MaterialId="human" Position="-0.017,0.1893"/>
        <Shape Id="1" Type="disk" Radius="0.1426" MaterialId="human" Position="0.0095,0.0831"/>
        <Shape Id="2" Type="disk" Radius="0.149" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1426" MaterialId="human" Position="0.0095,-0.0831"/>
        <Shape Id="4" Type="disk" Radius="0.1037" MaterialId="human" Position="-0.017,-0.1893"/>
    </Agent>
    <Agent Type="pedestrian" Id="362" Mass="72.332" MomentOfInertia="1.4194" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,0.1641"/>
        <Shape Id="1" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,0.0721"/>
        <Shape Id="2" Type="disk" Radius="0.1205" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,-0.0721"/>
        <Shape Id="4" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,-0.1641"/>
    </Agent>
    <Agent Type="pedestrian" Id="363" Mass="60.635" MomentOfInertia="0.9993" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,0.1446"/>
        <Shape Id="1" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,0.0635"/>
        <Shape Id="2" Type="disk" Radius="0.1155" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,-0.0635"/>
        <Shape Id="4" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,-0.1446"/>
    </Agent>
    <Agent Type="pedestrian" Id="364" Mass="77.477" MomentOfInertia="1.5339" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,0.1602"/>
        <Shape Id="1" Type="disk" Radius="0.1201" MaterialId="human" Position="0.0095,0.0703"/>
        <Shape Id="2" Type="disk" Radius="0.1255" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1201" MaterialId="human" Position="0.0095,-0.0703"/>
        <Shape Id="4" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,-0.1602"/>
    </Agent>
    <Agent Type="pedestrian" Id="365" Mass="80.328" MomentOfInertia="1.5959" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0769" MaterialId="human" Position="-0.017,0.1761"/>
        <Shape Id="1" Type="disk" Radius="0.1057" MaterialId="human" Position="0.0095,0.0773"/>
        <Shape Id="2" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1057" MaterialId="human" Position="0.0095,-0.0773"/>
        <Shape Id="4" Type="disk" Radius="0.0769" MaterialId="human" Position="-0.017,-0.1761"/>
    </Agent>
    <Agent Type="pedestrian" Id="366" Mass="69.94" MomentOfInertia="1.1671" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,0.1403"/>
        <Shape Id="1" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,0.0616"/>
        <Shape Id="2" Type="disk" Radius="0.121" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,-0.0616"/>
        <Shape Id="4" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,-0.1403"/>
    </Agent>
    <Agent Type="pedestrian" Id="367" Mass="40.632" MomentOfInertia="0.4277" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0546" MaterialId="human" Position="-0.017,0.1289"/>
        <Shape Id="1" Type="disk" Radius="0.0751" MaterialId="human" Position="0.0095,0.0566"/>
        <Shape Id="2" Type="disk" Radius="0.0785" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0751" MaterialId="human" Position="0.0095,-0.0566"/>
        <Shape Id="4" Type="disk" Radius="0.0546" MaterialId="human" Position="-0.017,-0.1289"/>
    </Agent>
    <Agent Type="pedestrian" Id="368" Mass="93.474" MomentOfInertia="1.9921" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0933" MaterialId="human" Position="-0.017,0.1622"/>
        <Shape Id="1" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,0.0712"/>
        <Shape Id="2" Type="disk" Radius="0.134" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,-0.0712"/>
        <Shape Id="4" Type="disk" Radius="0.0933" MaterialId="human" Position="-0.017,-0.1622"/>
    </Agent>
    <Agent Type="pedestrian" Id="369" Mass="73.753" MomentOfInertia="1.2643" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,0.1446"/>
        <Shape Id="1" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,0.0635"/>
        <Shape Id="2" Type="disk" Radius="0.1205" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0095,-0.0635"/>
        <Shape Id="4" Type="disk" Radius="0.0839" MaterialId="human" Position="-0.017,-0.1446"/>
    </Agent>
    <Agent Type="pedestrian" Id="370" Mass="101.642" MomentOfInertia="2.4222" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0919" MaterialId="human" Position="-0.017,0.1821"/>
        <Shape Id="1" Type="disk" Radius="0.1263" MaterialId="human" Position="0.0095,0.08"/>
        <Shape Id="2" Type="disk" Radius="0.132" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1263" MaterialId="human" Position="0.0095,-0.08"/>
        <Shape Id="4" Type="disk" Radius="0.0919" MaterialId="human" Position="-0.017,-0.1821"/>
    </Agent>
    <Agent Type="pedestrian" Id="371" Mass="71.896" MomentOfInertia="1.2448" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0908" MaterialId="human" Position="-0.017,0.1347"/>
        <Shape Id="1" Type="disk" Radius="0.1249" MaterialId="human" Position="0.0095,0.0591"/>
        <Shape Id="2" Type="disk" Radius="0.1305" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1249" MaterialId="human" Position="0.0095,-0.0591"/>
        <Shape Id="4" Type="disk" Radius="0.0908" MaterialId="human" Position="-0.017,-0.1347"/>
    </Agent>
    <Agent Type="pedestrian" Id="372" Mass="96.453" MomentOfInertia="2.1297" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.096" MaterialId="human" Position="-0.017,0.1635"/>
        <Shape Id="1" Type="disk" Radius="0.1321" MaterialId="human" Position="0.0095,0.0718"/>
        <Shape Id="2" Type="disk" Radius="0.138" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1321" MaterialId="human" Position="0.0095,-0.0718"/>
        <Shape Id="4" Type="disk" Radius="0.096" MaterialId="human" Position="-0.017,-0.1635"/>
    </Agent>
    <Agent Type="pedestrian" Id="373" Mass="44.645" MomentOfInertia="0.6416" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0564" MaterialId="human" Position="-0.017,0.1616"/>
        <Shape Id="1" Type="disk" Radius="0.0775" MaterialId="human" Position="0.0095,0.071"/>
        <Shape Id="2" Type="disk" Radius="0.081" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.0775" MaterialId="human" Position="0.0095,-0.071"/>
        <Shape Id="4" Type="disk" Radius="0.0564" MaterialId="human" Position="-0.017,-0.1616"/>
    </Agent>
    <Agent Type="pedestrian" Id="374" Mass="119.395" MomentOfInertia="3.3113" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.1047" MaterialId="human" Position="-0.017,0.1883"/>
        <Shape Id="1" Type="disk" Radius="0.144" MaterialId="human" Position="0.0095,0.0826"/>
        <Shape Id="2" Type="disk" Radius="0.1505" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.144" MaterialId="human" Position="0.0095,-0.0826"/>
        <Shape Id="4" Type="disk" Radius="0.1047" MaterialId="human" Position="-0.017,-0.1883"/>
    </Agent>
    <Agent Type="pedestrian" Id="375" Mass="78.686" MomentOfInertia="1.4415" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0936" MaterialId="human" Position="-0.017,0.1384"/>
        <Shape Id="1" Type="disk" Radius="0.1287" MaterialId="human" Position="0.0095,0.0608"/>
        <Shape Id="2" Type="disk" Radius="0.1345" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1287" MaterialId="human" Position="0.0095,-0.0608"/>
        <Shape Id="4" Type="disk" Radius="0.0936" MaterialId="human" Position="-0.017,-0.1384"/>
    </Agent>
    <Agent Type="pedestrian" Id="376" Mass="81.454" MomentOfInertia="1.6293" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0835" MaterialId="human" Position="-0.017,0.1675"/>
        <Shape Id="1" Type="disk" Radius="0.1148" MaterialId="human" Position="0.0095,0.0735"/>
        <Shape Id="2" Type="disk" Radius="0.12" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1148" MaterialId="human" Position="0.0095,-0.0735"/>
        <Shape Id="4" Type="disk" Radius="0.0835" MaterialId="human" Position="-0.017,-0.1675"/>
    </Agent>
    <Agent Type="pedestrian" Id="377" Mass="71.457" MomentOfInertia="1.2149" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,0.1361"/>
        <Shape Id="1" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,0.0598"/>
        <Shape Id="2" Type="disk" Radius="0.127" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,-0.0598"/>
        <Shape Id="4" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,-0.1361"/>
    </Agent>
    <Agent Type="pedestrian" Id="378" Mass="73.436" MomentOfInertia="1.3102" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.0943" MaterialId="human" Position="-0.017,0.1332"/>
        <Shape Id="1" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,0.0585"/>
        <Shape Id="2" Type="disk" Radius="0.1355" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,-0.0585"/>
        <Shape Id="4" Type="disk" Radius="0.0943" MaterialId="human" Position="-0.017,-0.1332"/>
    </Agent>
    <Agent Type="pedestrian" Id="379" Mass="71.952" MomentOfInertia="1.2443" FloorDamping="2.0" AngularDamping="2.0">
        <Shape Id="0" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,0.1425"/>
        <Shape Id="1" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0095,0.0626"/>
        <Shape Id="2" Type="disk" Radius="0.1235" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0095,-0.0626"/>
        <Shape Id="4" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,-0.1425"/>
    </Agent>
</Agents>
