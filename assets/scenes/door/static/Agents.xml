<?xml version="1.0" encoding="utf-8"?>
<Agents>
    <Agent Type="pedestrian" Id="0" Mass="80.0" MomentOfInertia="1.569" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0893" MaterialId="human" Position="-0.017,0.1557"/>
        <Shape Id="1" Type="disk" Radius="0.1228" MaterialId="human" Position="0.0095,0.0683"/>
        <Shape Id="2" Type="disk" Radius="0.1283" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1228" MaterialId="human" Position="0.0095,-0.0683"/>
        <Shape Id="4" Type="disk" Radius="0.0893" MaterialId="human" Position="-0.017,-0.1557"/>
    </Agent>
    <Agent Type="pedestrian" Id="1" Mass="69.6" MomentOfInertia="1.219" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0833" MaterialId="human" Position="-0.017,0.1487"/>
        <Shape Id="1" Type="disk" Radius="0.1145" MaterialId="human" Position="0.0095,0.0653"/>
        <Shape Id="2" Type="disk" Radius="0.1196" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1145" MaterialId="human" Position="0.0095,-0.0653"/>
        <Shape Id="4" Type="disk" Radius="0.0833" MaterialId="human" Position="-0.017,-0.1487"/>
    </Agent>
    <Agent Type="pedestrian" Id="2" Mass="76.3" MomentOfInertia="1.44" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0872" MaterialId="human" Position="-0.017,0.1532"/>
        <Shape Id="1" Type="disk" Radius="0.1199" MaterialId="human" Position="0.0095,0.0673"/>
        <Shape Id="2" Type="disk" Radius="0.1253" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1199" MaterialId="human" Position="0.0095,-0.0673"/>
        <Shape Id="4" Type="disk" Radius="0.0872" MaterialId="human" Position="-0.017,-0.1532"/>
    </Agent>
    <Agent Type="pedestrian" Id="3" Mass="70.2" MomentOfInertia="1.239" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0836" MaterialId="human" Position="-0.017,0.1491"/>
        <Shape Id="1" Type="disk" Radius="0.115" MaterialId="human" Position="0.0095,0.0655"/>
        <Shape Id="2" Type="disk" Radius="0.1202" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.115" MaterialId="human" Position="0.0095,-0.0655"/>
        <Shape Id="4" Type="disk" Radius="0.0836" MaterialId="human" Position="-0.017,-0.1491"/>
    </Agent>
    <Agent Type="pedestrian" Id="4" Mass="66.6" MomentOfInertia="1.129" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0816" MaterialId="human" Position="-0.017,0.1467"/>
        <Shape Id="1" Type="disk" Radius="0.1121" MaterialId="human" Position="0.0095,0.0644"/>
        <Shape Id="2" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1121" MaterialId="human" Position="0.0095,-0.0644"/>
        <Shape Id="4" Type="disk" Radius="0.0816" MaterialId="human" Position="-0.017,-0.1467"/>
    </Agent>
    <Agent Type="pedestrian" Id="5" Mass="91.5" MomentOfInertia="2.019" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.096" MaterialId="human" Position="-0.017,0.1634"/>
        <Shape Id="1" Type="disk" Radius="0.132" MaterialId="human" Position="0.0095,0.0717"/>
        <Shape Id="2" Type="disk" Radius="0.1379" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.132" MaterialId="human" Position="0.0095,-0.0717"/>
        <Shape Id="4" Type="disk" Radius="0.096" MaterialId="human" Position="-0.017,-0.1634"/>
    </Agent>
    <Agent Type="pedestrian" Id="6" Mass="73.9" MomentOfInertia="1.358" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0858" MaterialId="human" Position="-0.017,0.1516"/>
        <Shape Id="1" Type="disk" Radius="0.118" MaterialId="human" Position="0.0095,0.0666"/>
        <Shape Id="2" Type="disk" Radius="0.1233" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.118" MaterialId="human" Position="0.0095,-0.0666"/>
        <Shape Id="4" Type="disk" Radius="0.0858" MaterialId="human" Position="-0.017,-0.1516"/>
    </Agent>
    <Agent Type="pedestrian" Id="7" Mass="74.5" MomentOfInertia="1.378" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0861" MaterialId="human" Position="-0.017,0.152"/>
        <Shape Id="1" Type="disk" Radius="0.1185" MaterialId="human" Position="0.0095,0.0667"/>
        <Shape Id="2" Type="disk" Radius="0.1238" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1185" MaterialId="human" Position="0.0095,-0.0667"/>
        <Shape Id="4" Type="disk" Radius="0.0861" MaterialId="human" Position="-0.017,-0.152"/>
    </Agent>
    <Agent Type="pedestrian" Id="8" Mass="97.6" MomentOfInertia="2.285" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,0.1675"/>
        <Shape Id="1" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,0.0735"/>
        <Shape Id="2" Type="disk" Radius="0.143" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,-0.0735"/>
        <Shape Id="4" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,-0.1675"/>
    </Agent>
    <Agent Type="pedestrian" Id="9" Mass="56.2" MomentOfInertia="0.844" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0755" MaterialId="human" Position="-0.017,0.1397"/>
        <Shape Id="1" Type="disk" Radius="0.1039" MaterialId="human" Position="0.0095,0.0614"/>
        <Shape Id="2" Type="disk" Radius="0.1085" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1039" MaterialId="human" Position="0.0095,-0.0614"/>
        <Shape Id="4" Type="disk" Radius="0.0755" MaterialId="human" Position="-0.017,-0.1397"/>
    </Agent>
    <Agent Type="pedestrian" Id="10" Mass="67.8" MomentOfInertia="1.165" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0822" MaterialId="human" Position="-0.017,0.1475"/>
        <Shape Id="1" Type="disk" Radius="0.1131" MaterialId="human" Position="0.0095,0.0648"/>
        <Shape Id="2" Type="disk" Radius="0.1182" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1131" MaterialId="human" Position="0.0095,-0.0648"/>
        <Shape Id="4" Type="disk" Radius="0.0822" MaterialId="human" Position="-0.017,-0.1475"/>
    </Agent>
    <Agent Type="pedestrian" Id="11" Mass="77.1" MomentOfInertia="1.467" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,0.1538"/>
        <Shape Id="1" Type="disk" Radius="0.1205" MaterialId="human" Position="0.0095,0.0675"/>
        <Shape Id="2" Type="disk" Radius="0.126" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1205" MaterialId="human" Position="0.0095,-0.0675"/>
        <Shape Id="4" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,-0.1538"/>
    </Agent>
    <Agent Type="pedestrian" Id="12" Mass="86.7" MomentOfInertia="1.822" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0932" MaterialId="human" Position="-0.017,0.1602"/>
        <Shape Id="1" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,0.0703"/>
        <Shape Id="2" Type="disk" Radius="0.1339" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,-0.0703"/>
        <Shape Id="4" Type="disk" Radius="0.0932" MaterialId="human" Position="-0.017,-0.1602"/>
    </Agent>
    <Agent Type="pedestrian" Id="13" Mass="70.0" MomentOfInertia="1.232" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0835" MaterialId="human" Position="-0.017,0.149"/>
        <Shape Id="1" Type="disk" Radius="0.1148" MaterialId="human" Position="0.0095,0.0654"/>
        <Shape Id="2" Type="disk" Radius="0.12" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1148" MaterialId="human" Position="0.0095,-0.0654"/>
        <Shape Id="4" Type="disk" Radius="0.0835" MaterialId="human" Position="-0.017,-0.149"/>
    </Agent>
    <Agent Type="pedestrian" Id="14" Mass="75.8" MomentOfInertia="1.421" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0869" MaterialId="human" Position="-0.017,0.1528"/>
        <Shape Id="1" Type="disk" Radius="0.1194" MaterialId="human" Position="0.0095,0.0671"/>
        <Shape Id="2" Type="disk" Radius="0.1248" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1194" MaterialId="human" Position="0.0095,-0.0671"/>
        <Shape Id="4" Type="disk" Radius="0.0869" MaterialId="human" Position="-0.017,-0.1528"/>
    </Agent>
    <Agent Type="pedestrian" Id="15" Mass="79.3" MomentOfInertia="1.544" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0889" MaterialId="human" Position="-0.017,0.1552"/>
        <Shape Id="1" Type="disk" Radius="0.1222" MaterialId="human" Position="0.0095,0.0681"/>
        <Shape Id="2" Type="disk" Radius="0.1277" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1222" MaterialId="human" Position="0.0095,-0.0681"/>
        <Shape Id="4" Type="disk" Radius="0.0889" MaterialId="human" Position="-0.017,-0.1552"/>
    </Agent>
    <Agent Type="pedestrian" Id="16" Mass="70.4" MomentOfInertia="1.245" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0838" MaterialId="human" Position="-0.017,0.1492"/>
        <Shape Id="1" Type="disk" Radius="0.1152" MaterialId="human" Position="0.0095,0.0655"/>
        <Shape Id="2" Type="disk" Radius="0.1203" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1152" MaterialId="human" Position="0.0095,-0.0655"/>
        <Shape Id="4" Type="disk" Radius="0.0838" MaterialId="human" Position="-0.017,-0.1492"/>
    </Agent>
    <Agent Type="pedestrian" Id="17" Mass="79.1" MomentOfInertia="1.536" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0888" MaterialId="human" Position="-0.017,0.155"/>
        <Shape Id="1" Type="disk" Radius="0.1221" MaterialId="human" Position="0.0095,0.0681"/>
        <Shape Id="2" Type="disk" Radius="0.1275" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1221" MaterialId="human" Position="0.0095,-0.0681"/>
        <Shape Id="4" Type="disk" Radius="0.0888" MaterialId="human" Position="-0.017,-0.155"/>
    </Agent>
    <Agent Type="pedestrian" Id="18" Mass="85.0" MomentOfInertia="1.756" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0922" MaterialId="human" Position="-0.017,0.159"/>
        <Shape Id="1" Type="disk" Radius="0.1268" MaterialId="human" Position="0.0095,0.0698"/>
        <Shape Id="2" Type="disk" Radius="0.1325" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1268" MaterialId="human" Position="0.0095,-0.0698"/>
        <Shape Id="4" Type="disk" Radius="0.0922" MaterialId="human" Position="-0.017,-0.159"/>
    </Agent>
    <Agent Type="pedestrian" Id="19" Mass="58.2" MomentOfInertia="0.895" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0767" MaterialId="human" Position="-0.017,0.1411"/>
        <Shape Id="1" Type="disk" Radius="0.1054" MaterialId="human" Position="0.0095,0.0619"/>
        <Shape Id="2" Type="disk" Radius="0.1102" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1054" MaterialId="human" Position="0.0095,-0.0619"/>
        <Shape Id="4" Type="disk" Radius="0.0767" MaterialId="human" Position="-0.017,-0.1411"/>
    </Agent>
    <Agent Type="pedestrian" Id="20" Mass="78.3" MomentOfInertia="1.509" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0883" MaterialId="human" Position="-0.017,0.1546"/>
        <Shape Id="1" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,0.0679"/>
        <Shape Id="2" Type="disk" Radius="0.1269" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,-0.0679"/>
        <Shape Id="4" Type="disk" Radius="0.0883" MaterialId="human" Position="-0.017,-0.1546"/>
    </Agent>
    <Agent Type="pedestrian" Id="21" Mass="84.2" MomentOfInertia="1.724" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0917" MaterialId="human" Position="-0.017,0.1585"/>
        <Shape Id="1" Type="disk" Radius="0.1261" MaterialId="human" Position="0.0095,0.0696"/>
        <Shape Id="2" Type="disk" Radius="0.1318" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1261" MaterialId="human" Position="0.0095,-0.0696"/>
        <Shape Id="4" Type="disk" Radius="0.0917" MaterialId="human" Position="-0.017,-0.1585"/>
    </Agent>
    <Agent Type="pedestrian" Id="22" Mass="81.6" MomentOfInertia="1.628" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0903" MaterialId="human" Position="-0.017,0.1568"/>
        <Shape Id="1" Type="disk" Radius="0.1241" MaterialId="human" Position="0.0095,0.0688"/>
        <Shape Id="2" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1241" MaterialId="human" Position="0.0095,-0.0688"/>
        <Shape Id="4" Type="disk" Radius="0.0903" MaterialId="human" Position="-0.017,-0.1568"/>
    </Agent>
    <Agent Type="pedestrian" Id="23" Mass="72.9" MomentOfInertia="1.325" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0852" MaterialId="human" Position="-0.017,0.1509"/>
        <Shape Id="1" Type="disk" Radius="0.1171" MaterialId="human" Position="0.0095,0.0663"/>
        <Shape Id="2" Type="disk" Radius="0.1224" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1171" MaterialId="human" Position="0.0095,-0.0663"/>
        <Shape Id="4" Type="disk" Radius="0.0852" MaterialId="human" Position="-0.017,-0.1509"/>
    </Agent>
    <Agent Type="pedestrian" Id="24" Mass="76.4" MomentOfInertia="1.442" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0872" MaterialId="human" Position="-0.017,0.1533"/>
        <Shape Id="1" Type="disk" Radius="0.1199" MaterialId="human" Position="0.0095,0.0673"/>
        <Shape Id="2" Type="disk" Radius="0.1253" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1199" MaterialId="human" Position="0.0095,-0.0673"/>
        <Shape Id="4" Type="disk" Radius="0.0872" MaterialId="human" Position="-0.017,-0.1533"/>
    </Agent>
    <Agent Type="pedestrian" Id="25" Mass="86.3" MomentOfInertia="1.808" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.093" MaterialId="human" Position="-0.017,0.1599"/>
        <Shape Id="1" Type="disk" Radius="0.1279" MaterialId="human" Position="0.0095,0.0702"/>
        <Shape Id="2" Type="disk" Radius="0.1336" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1279" MaterialId="human" Position="0.0095,-0.0702"/>
        <Shape Id="4" Type="disk" Radius="0.093" MaterialId="human" Position="-0.017,-0.1599"/>
    </Agent>
    <Agent Type="pedestrian" Id="26" Mass="80.6" MomentOfInertia="1.591" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0897" MaterialId="human" Position="-0.017,0.1561"/>
        <Shape Id="1" Type="disk" Radius="0.1233" MaterialId="human" Position="0.0095,0.0685"/>
        <Shape Id="2" Type="disk" Radius="0.1288" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1233" MaterialId="human" Position="0.0095,-0.0685"/>
        <Shape Id="4" Type="disk" Radius="0.0897" MaterialId="human" Position="-0.017,-0.1561"/>
    </Agent>
    <Agent Type="pedestrian" Id="27" Mass="74.7" MomentOfInertia="1.384" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0862" MaterialId="human" Position="-0.017,0.1521"/>
        <Shape Id="1" Type="disk" Radius="0.1186" MaterialId="human" Position="0.0095,0.0668"/>
        <Shape Id="2" Type="disk" Radius="0.1239" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1186" MaterialId="human" Position="0.0095,-0.0668"/>
        <Shape Id="4" Type="disk" Radius="0.0862" MaterialId="human" Position="-0.017,-0.1521"/>
    </Agent>
    <Agent Type="pedestrian" Id="28" Mass="86.2" MomentOfInertia="1.803" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0929" MaterialId="human" Position="-0.017,0.1599"/>
        <Shape Id="1" Type="disk" Radius="0.1278" MaterialId="human" Position="0.0095,0.0702"/>
        <Shape Id="2" Type="disk" Radius="0.1335" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1278" MaterialId="human" Position="0.0095,-0.0702"/>
        <Shape Id="4" Type="disk" Radius="0.0929" MaterialId="human" Position="-0.017,-0.1599"/>
    </Agent>
    <Agent Type="pedestrian" Id="29" Mass="81.6" MomentOfInertia="1.628" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0903" MaterialId="human" Position="-0.017,0.1568"/>
        <Shape Id="1" Type="disk" Radius="0.1241" MaterialId="human" Position="0.0095,0.0688"/>
        <Shape Id="2" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1241" MaterialId="human" Position="0.0095,-0.0688"/>
        <Shape Id="4" Type="disk" Radius="0.0903" MaterialId="human" Position="-0.017,-0.1568"/>
    </Agent>
    <Agent Type="pedestrian" Id="30" Mass="57.7" MomentOfInertia="0.882" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0764" MaterialId="human" Position="-0.017,0.1407"/>
        <Shape Id="1" Type="disk" Radius="0.105" MaterialId="human" Position="0.0095,0.0618"/>
        <Shape Id="2" Type="disk" Radius="0.1098" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.105" MaterialId="human" Position="0.0095,-0.0618"/>
        <Shape Id="4" Type="disk" Radius="0.0764" MaterialId="human" Position="-0.017,-0.1407"/>
    </Agent>
    <Agent Type="pedestrian" Id="31" Mass="64.0" MomentOfInertia="1.053" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.08" MaterialId="human" Position="-0.017,0.145"/>
        <Shape Id="1" Type="disk" Radius="0.11" MaterialId="human" Position="0.0095,0.0636"/>
        <Shape Id="2" Type="disk" Radius="0.115" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.11" MaterialId="human" Position="0.0095,-0.0636"/>
        <Shape Id="4" Type="disk" Radius="0.08" MaterialId="human" Position="-0.017,-0.145"/>
    </Agent>
    <Agent Type="pedestrian" Id="32" Mass="69.9" MomentOfInertia="1.23" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0835" MaterialId="human" Position="-0.017,0.1489"/>
        <Shape Id="1" Type="disk" Radius="0.1148" MaterialId="human" Position="0.0095,0.0654"/>
        <Shape Id="2" Type="disk" Radius="0.1199" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1148" MaterialId="human" Position="0.0095,-0.0654"/>
        <Shape Id="4" Type="disk" Radius="0.0835" MaterialId="human" Position="-0.017,-0.1489"/>
    </Agent>
    <Agent Type="pedestrian" Id="33" Mass="79.3" MomentOfInertia="1.545" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0889" MaterialId="human" Position="-0.017,0.1552"/>
        <Shape Id="1" Type="disk" Radius="0.1223" MaterialId="human" Position="0.0095,0.0681"/>
        <Shape Id="2" Type="disk" Radius="0.1278" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1223" MaterialId="human" Position="0.0095,-0.0681"/>
        <Shape Id="4" Type="disk" Radius="0.0889" MaterialId="human" Position="-0.017,-0.1552"/>
    </Agent>
    <Agent Type="pedestrian" Id="34" Mass="64.6" MomentOfInertia="1.07" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,0.1454"/>
        <Shape Id="1" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,0.0638"/>
        <Shape Id="2" Type="disk" Radius="0.1155" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1105" MaterialId="human" Position="0.0095,-0.0638"/>
        <Shape Id="4" Type="disk" Radius="0.0804" MaterialId="human" Position="-0.017,-0.1454"/>
    </Agent>
    <Agent Type="pedestrian" Id="35" Mass="93.5" MomentOfInertia="2.103" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0971" MaterialId="human" Position="-0.017,0.1647"/>
        <Shape Id="1" Type="disk" Radius="0.1336" MaterialId="human" Position="0.0095,0.0723"/>
        <Shape Id="2" Type="disk" Radius="0.1396" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1336" MaterialId="human" Position="0.0095,-0.0723"/>
        <Shape Id="4" Type="disk" Radius="0.0971" MaterialId="human" Position="-0.017,-0.1647"/>
    </Agent>
    <Agent Type="pedestrian" Id="36" Mass="70.9" MomentOfInertia="1.262" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0841" MaterialId="human" Position="-0.017,0.1496"/>
        <Shape Id="1" Type="disk" Radius="0.1156" MaterialId="human" Position="0.0095,0.0657"/>
        <Shape Id="2" Type="disk" Radius="0.1208" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1156" MaterialId="human" Position="0.0095,-0.0657"/>
        <Shape Id="4" Type="disk" Radius="0.0841" MaterialId="human" Position="-0.017,-0.1496"/>
    </Agent>
    <Agent Type="pedestrian" Id="37" Mass="62.1" MomentOfInertia="1.0" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0789" MaterialId="human" Position="-0.017,0.1437"/>
        <Shape Id="1" Type="disk" Radius="0.1085" MaterialId="human" Position="0.0095,0.0631"/>
        <Shape Id="2" Type="disk" Radius="0.1134" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1085" MaterialId="human" Position="0.0095,-0.0631"/>
        <Shape Id="4" Type="disk" Radius="0.0789" MaterialId="human" Position="-0.017,-0.1437"/>
    </Agent>
    <Agent Type="pedestrian" Id="38" Mass="65.2" MomentOfInertia="1.088" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,0.1458"/>
        <Shape Id="1" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,0.064"/>
        <Shape Id="2" Type="disk" Radius="0.116" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,-0.064"/>
        <Shape Id="4" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,-0.1458"/>
    </Agent>
    <Agent Type="pedestrian" Id="39" Mass="77.9" MomentOfInertia="1.495" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0881" MaterialId="human" Position="-0.017,0.1543"/>
        <Shape Id="1" Type="disk" Radius="0.1212" MaterialId="human" Position="0.0095,0.0677"/>
        <Shape Id="2" Type="disk" Radius="0.1266" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1212" MaterialId="human" Position="0.0095,-0.0677"/>
        <Shape Id="4" Type="disk" Radius="0.0881" MaterialId="human" Position="-0.017,-0.1543"/>
    </Agent>
    <Agent Type="pedestrian" Id="40" Mass="73.2" MomentOfInertia="1.334" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0854" MaterialId="human" Position="-0.017,0.1511"/>
        <Shape Id="1" Type="disk" Radius="0.1174" MaterialId="human" Position="0.0095,0.0663"/>
        <Shape Id="2" Type="disk" Radius="0.1226" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1174" MaterialId="human" Position="0.0095,-0.0663"/>
        <Shape Id="4" Type="disk" Radius="0.0854" MaterialId="human" Position="-0.017,-0.1511"/>
    </Agent>
    <Agent Type="pedestrian" Id="41" Mass="84.0" MomentOfInertia="1.717" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0916" MaterialId="human" Position="-0.017,0.1583"/>
        <Shape Id="1" Type="disk" Radius="0.126" MaterialId="human" Position="0.0095,0.0695"/>
        <Shape Id="2" Type="disk" Radius="0.1316" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.126" MaterialId="human" Position="0.0095,-0.0695"/>
        <Shape Id="4" Type="disk" Radius="0.0916" MaterialId="human" Position="-0.017,-0.1583"/>
    </Agent>
    <Agent Type="pedestrian" Id="42" Mass="74.5" MomentOfInertia="1.378" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0861" MaterialId="human" Position="-0.017,0.152"/>
        <Shape Id="1" Type="disk" Radius="0.1184" MaterialId="human" Position="0.0095,0.0667"/>
        <Shape Id="2" Type="disk" Radius="0.1237" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1184" MaterialId="human" Position="0.0095,-0.0667"/>
        <Shape Id="4" Type="disk" Radius="0.0861" MaterialId="human" Position="-0.017,-0.152"/>
    </Agent>
    <Agent Type="pedestrian" Id="43" Mass="78.1" MomentOfInertia="1.501" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0882" MaterialId="human" Position="-0.017,0.1544"/>
        <Shape Id="1" Type="disk" Radius="0.1213" MaterialId="human" Position="0.0095,0.0678"/>
        <Shape Id="2" Type="disk" Radius="0.1267" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1213" MaterialId="human" Position="0.0095,-0.0678"/>
        <Shape Id="4" Type="disk" Radius="0.0882" MaterialId="human" Position="-0.017,-0.1544"/>
    </Agent>
    <Agent Type="pedestrian" Id="44" Mass="61.9" MomentOfInertia="0.995" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0788" MaterialId="human" Position="-0.017,0.1436"/>
        <Shape Id="1" Type="disk" Radius="0.1084" MaterialId="human" Position="0.0095,0.063"/>
        <Shape Id="2" Type="disk" Radius="0.1133" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1084" MaterialId="human" Position="0.0095,-0.063"/>
        <Shape Id="4" Type="disk" Radius="0.0788" MaterialId="human" Position="-0.017,-0.1436"/>
    </Agent>
    <Agent Type="pedestrian" Id="45" Mass="77.9" MomentOfInertia="1.495" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0881" MaterialId="human" Position="-0.017,0.1543"/>
        <Shape Id="1" Type="disk" Radius="0.1212" MaterialId="human" Position="0.0095,0.0677"/>
        <Shape Id="2" Type="disk" Radius="0.1266" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1212" MaterialId="human" Position="0.0095,-0.0677"/>
        <Shape Id="4" Type="disk" Radius="0.0881" MaterialId="human" Position="-0.017,-0.1543"/>
    </Agent>
    <Agent Type="pedestrian" Id="46" Mass="86.6" MomentOfInertia="1.818" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0931" MaterialId="human" Position="-0.017,0.1601"/>
        <Shape Id="1" Type="disk" Radius="0.128" MaterialId="human" Position="0.0095,0.0703"/>
        <Shape Id="2" Type="disk" Radius="0.1338" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.128" MaterialId="human" Position="0.0095,-0.0703"/>
        <Shape Id="4" Type="disk" Radius="0.0931" MaterialId="human" Position="-0.017,-0.1601"/>
    </Agent>
    <Agent Type="pedestrian" Id="47" Mass="57.3" MomentOfInertia="0.873" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0762" MaterialId="human" Position="-0.017,0.1405"/>
        <Shape Id="1" Type="disk" Radius="0.1047" MaterialId="human" Position="0.0095,0.0617"/>
        <Shape Id="2" Type="disk" Radius="0.1095" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1047" MaterialId="human" Position="0.0095,-0.0617"/>
        <Shape Id="4" Type="disk" Radius="0.0762" MaterialId="human" Position="-0.017,-0.1405"/>
    </Agent>
    <Agent Type="pedestrian" Id="48" Mass="87.5" MomentOfInertia="1.855" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0937" MaterialId="human" Position="-0.017,0.1607"/>
        <Shape Id="1" Type="disk" Radius="0.1288" MaterialId="human" Position="0.0095,0.0706"/>
        <Shape Id="2" Type="disk" Radius="0.1346" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1288" MaterialId="human" Position="0.0095,-0.0706"/>
        <Shape Id="4" Type="disk" Radius="0.0937" MaterialId="human" Position="-0.017,-0.1607"/>
    </Agent>
    <Agent Type="pedestrian" Id="49" Mass="89.3" MomentOfInertia="1.927" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0947" MaterialId="human" Position="-0.017,0.1619"/>
        <Shape Id="1" Type="disk" Radius="0.1302" MaterialId="human" Position="0.0095,0.0711"/>
        <Shape Id="2" Type="disk" Radius="0.1361" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1302" MaterialId="human" Position="0.0095,-0.0711"/>
        <Shape Id="4" Type="disk" Radius="0.0947" MaterialId="human" Position="-0.017,-0.1619"/>
    </Agent>
    <Agent Type="pedestrian" Id="50" Mass="97.6" MomentOfInertia="2.285" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,0.1675"/>
        <Shape Id="1" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,0.0735"/>
        <Shape Id="2" Type="disk" Radius="0.143" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,-0.0735"/>
        <Shape Id="4" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,-0.1675"/>
    </Agent>
    <Agent Type="pedestrian" Id="51" Mass="67.9" MomentOfInertia="1.168" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0823" MaterialId="human" Position="-0.017,0.1476"/>
        <Shape Id="1" Type="disk" Radius="0.1132" MaterialId="human" Position="0.0095,0.0648"/>
        <Shape Id="2" Type="disk" Radius="0.1183" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1132" MaterialId="human" Position="0.0095,-0.0648"/>
        <Shape Id="4" Type="disk" Radius="0.0823" MaterialId="human" Position="-0.017,-0.1476"/>
    </Agent>
    <Agent Type="pedestrian" Id="52" Mass="64.4" MomentOfInertia="1.064" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0803" MaterialId="human" Position="-0.017,0.1452"/>
        <Shape Id="1" Type="disk" Radius="0.1103" MaterialId="human" Position="0.0095,0.0637"/>
        <Shape Id="2" Type="disk" Radius="0.1153" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1103" MaterialId="human" Position="0.0095,-0.0637"/>
        <Shape Id="4" Type="disk" Radius="0.0803" MaterialId="human" Position="-0.017,-0.1452"/>
    </Agent>
    <Agent Type="pedestrian" Id="53" Mass="73.1" MomentOfInertia="1.332" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,0.1511"/>
        <Shape Id="1" Type="disk" Radius="0.1173" MaterialId="human" Position="0.0095,0.0663"/>
        <Shape Id="2" Type="disk" Radius="0.1226" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1173" MaterialId="human" Position="0.0095,-0.0663"/>
        <Shape Id="4" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,-0.1511"/>
    </Agent>
    <Agent Type="pedestrian" Id="54" Mass="70.7" MomentOfInertia="1.255" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.084" MaterialId="human" Position="-0.017,0.1495"/>
        <Shape Id="1" Type="disk" Radius="0.1154" MaterialId="human" Position="0.0095,0.0656"/>
        <Shape Id="2" Type="disk" Radius="0.1206" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1154" MaterialId="human" Position="0.0095,-0.0656"/>
        <Shape Id="4" Type="disk" Radius="0.084" MaterialId="human" Position="-0.017,-0.1495"/>
    </Agent>
    <Agent Type="pedestrian" Id="55" Mass="72.5" MomentOfInertia="1.312" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.085" MaterialId="human" Position="-0.017,0.1506"/>
        <Shape Id="1" Type="disk" Radius="0.1168" MaterialId="human" Position="0.0095,0.0661"/>
        <Shape Id="2" Type="disk" Radius="0.1221" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1168" MaterialId="human" Position="0.0095,-0.0661"/>
        <Shape Id="4" Type="disk" Radius="0.085" MaterialId="human" Position="-0.017,-0.1506"/>
    </Agent>
    <Agent Type="pedestrian" Id="56" Mass="68.0" MomentOfInertia="1.171" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0824" MaterialId="human" Position="-0.017,0.1477"/>
        <Shape Id="1" Type="disk" Radius="0.1133" MaterialId="human" Position="0.0095,0.0648"/>
        <Shape Id="2" Type="disk" Radius="0.1184" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1133" MaterialId="human" Position="0.0095,-0.0648"/>
        <Shape Id="4" Type="disk" Radius="0.0824" MaterialId="human" Position="-0.017,-0.1477"/>
    </Agent>
    <Agent Type="pedestrian" Id="57" Mass="62.3" MomentOfInertia="1.005" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.079" MaterialId="human" Position="-0.017,0.1438"/>
        <Shape Id="1" Type="disk" Radius="0.1087" MaterialId="human" Position="0.0095,0.0631"/>
        <Shape Id="2" Type="disk" Radius="0.1136" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1087" MaterialId="human" Position="0.0095,-0.0631"/>
        <Shape Id="4" Type="disk" Radius="0.079" MaterialId="human" Position="-0.017,-0.1438"/>
    </Agent>
    <Agent Type="pedestrian" Id="58" Mass="71.2" MomentOfInertia="1.27" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,0.1498"/>
        <Shape Id="1" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,0.0658"/>
        <Shape Id="2" Type="disk" Radius="0.121" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1158" MaterialId="human" Position="0.0095,-0.0658"/>
        <Shape Id="4" Type="disk" Radius="0.0842" MaterialId="human" Position="-0.017,-0.1498"/>
    </Agent>
    <Agent Type="pedestrian" Id="59" Mass="59.1" MomentOfInertia="0.918" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0772" MaterialId="human" Position="-0.017,0.1416"/>
        <Shape Id="1" Type="disk" Radius="0.1061" MaterialId="human" Position="0.0095,0.0622"/>
        <Shape Id="2" Type="disk" Radius="0.1109" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1061" MaterialId="human" Position="0.0095,-0.0622"/>
        <Shape Id="4" Type="disk" Radius="0.0772" MaterialId="human" Position="-0.017,-0.1416"/>
    </Agent>
    <Agent Type="pedestrian" Id="60" Mass="77.1" MomentOfInertia="1.467" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,0.1538"/>
        <Shape Id="1" Type="disk" Radius="0.1205" MaterialId="human" Position="0.0095,0.0675"/>
        <Shape Id="2" Type="disk" Radius="0.126" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1205" MaterialId="human" Position="0.0095,-0.0675"/>
        <Shape Id="4" Type="disk" Radius="0.0877" MaterialId="human" Position="-0.017,-0.1538"/>
    </Agent>
    <Agent Type="pedestrian" Id="61" Mass="97.6" MomentOfInertia="2.285" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,0.1675"/>
        <Shape Id="1" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,0.0735"/>
        <Shape Id="2" Type="disk" Radius="0.143" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,-0.0735"/>
        <Shape Id="4" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,-0.1675"/>
    </Agent>
    <Agent Type="pedestrian" Id="62" Mass="71.7" MomentOfInertia="1.287" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0845" MaterialId="human" Position="-0.017,0.1501"/>
        <Shape Id="1" Type="disk" Radius="0.1162" MaterialId="human" Position="0.0095,0.0659"/>
        <Shape Id="2" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1162" MaterialId="human" Position="0.0095,-0.0659"/>
        <Shape Id="4" Type="disk" Radius="0.0845" MaterialId="human" Position="-0.017,-0.1501"/>
    </Agent>
    <Agent Type="pedestrian" Id="63" Mass="78.9" MomentOfInertia="1.531" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0887" MaterialId="human" Position="-0.017,0.155"/>
        <Shape Id="1" Type="disk" Radius="0.122" MaterialId="human" Position="0.0095,0.068"/>
        <Shape Id="2" Type="disk" Radius="0.1275" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.122" MaterialId="human" Position="0.0095,-0.068"/>
        <Shape Id="4" Type="disk" Radius="0.0887" MaterialId="human" Position="-0.017,-0.155"/>
    </Agent>
    <Agent Type="pedestrian" Id="64" Mass="65.6" MomentOfInertia="1.099" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0809" MaterialId="human" Position="-0.017,0.146"/>
        <Shape Id="1" Type="disk" Radius="0.1113" MaterialId="human" Position="0.0095,0.0641"/>
        <Shape Id="2" Type="disk" Radius="0.1163" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1113" MaterialId="human" Position="0.0095,-0.0641"/>
        <Shape Id="4" Type="disk" Radius="0.0809" MaterialId="human" Position="-0.017,-0.146"/>
    </Agent>
    <Agent Type="pedestrian" Id="65" Mass="65.6" MomentOfInertia="1.1" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.081" MaterialId="human" Position="-0.017,0.1461"/>
        <Shape Id="1" Type="disk" Radius="0.1114" MaterialId="human" Position="0.0095,0.0641"/>
        <Shape Id="2" Type="disk" Radius="0.1164" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1114" MaterialId="human" Position="0.0095,-0.0641"/>
        <Shape Id="4" Type="disk" Radius="0.081" MaterialId="human" Position="-0.017,-0.1461"/>
    </Agent>
    <Agent Type="pedestrian" Id="66" Mass="76.5" MomentOfInertia="1.445" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,0.1533"/>
        <Shape Id="1" Type="disk" Radius="0.12" MaterialId="human" Position="0.0095,0.0673"/>
        <Shape Id="2" Type="disk" Radius="0.1254" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.12" MaterialId="human" Position="0.0095,-0.0673"/>
        <Shape Id="4" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,-0.1533"/>
    </Agent>
    <Agent Type="pedestrian" Id="67" Mass="86.8" MomentOfInertia="1.826" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0933" MaterialId="human" Position="-0.017,0.1602"/>
        <Shape Id="1" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,0.0703"/>
        <Shape Id="2" Type="disk" Radius="0.134" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0095,-0.0703"/>
        <Shape Id="4" Type="disk" Radius="0.0933" MaterialId="human" Position="-0.017,-0.1602"/>
    </Agent>
    <Agent Type="pedestrian" Id="68" Mass="54.4" MomentOfInertia="0.8" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0745" MaterialId="human" Position="-0.017,0.1385"/>
        <Shape Id="1" Type="disk" Radius="0.1024" MaterialId="human" Position="0.0095,0.0608"/>
        <Shape Id="2" Type="disk" Radius="0.107" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1024" MaterialId="human" Position="0.0095,-0.0608"/>
        <Shape Id="4" Type="disk" Radius="0.0745" MaterialId="human" Position="-0.017,-0.1385"/>
    </Agent>
    <Agent Type="pedestrian" Id="69" Mass="86.3" MomentOfInertia="1.807" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.093" MaterialId="human" Position="-0.017,0.1599"/>
        <Shape Id="1" Type="disk" Radius="0.1279" MaterialId="human" Position="0.0095,0.0702"/>
        <Shape Id="2" Type="disk" Radius="0.1336" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1279" MaterialId="human" Position="0.0095,-0.0702"/>
        <Shape Id="4" Type="disk" Radius="0.093" MaterialId="human" Position="-0.017,-0.1599"/>
    </Agent>
    <Agent Type="pedestrian" Id="70" Mass="86.3" MomentOfInertia="1.806" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.093" MaterialId="human" Position="-0.017,0.1599"/>
        <Shape Id="1" Type="disk" Radius="0.1278" MaterialId="human" Position="0.0095,0.0702"/>
        <Shape Id="2" Type="disk" Radius="0.1336" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1278" MaterialId="human" Position="0.0095,-0.0702"/>
        <Shape Id="4" Type="disk" Radius="0.093" MaterialId="human" Position="-0.017,-0.1599"/>
    </Agent>
    <Agent Type="pedestrian" Id="71" Mass="65.1" MomentOfInertia="1.085" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,0.1457"/>
        <Shape Id="1" Type="disk" Radius="0.1109" MaterialId="human" Position="0.0095,0.064"/>
        <Shape Id="2" Type="disk" Radius="0.1159" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1109" MaterialId="human" Position="0.0095,-0.064"/>
        <Shape Id="4" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,-0.1457"/>
    </Agent>
    <Agent Type="pedestrian" Id="72" Mass="59.3" MomentOfInertia="0.924" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0773" MaterialId="human" Position="-0.017,0.1418"/>
        <Shape Id="1" Type="disk" Radius="0.1063" MaterialId="human" Position="0.0095,0.0623"/>
        <Shape Id="2" Type="disk" Radius="0.1111" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1063" MaterialId="human" Position="0.0095,-0.0623"/>
        <Shape Id="4" Type="disk" Radius="0.0773" MaterialId="human" Position="-0.017,-0.1418"/>
    </Agent>
    <Agent Type="pedestrian" Id="73" Mass="77.7" MomentOfInertia="1.488" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.088" MaterialId="human" Position="-0.017,0.1542"/>
        <Shape Id="1" Type="disk" Radius="0.121" MaterialId="human" Position="0.0095,0.0677"/>
        <Shape Id="2" Type="disk" Radius="0.1264" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.121" MaterialId="human" Position="0.0095,-0.0677"/>
        <Shape Id="4" Type="disk" Radius="0.088" MaterialId="human" Position="-0.017,-0.1542"/>
    </Agent>
    <Agent Type="pedestrian" Id="74" Mass="66.6" MomentOfInertia="1.129" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0816" MaterialId="human" Position="-0.017,0.1467"/>
        <Shape Id="1" Type="disk" Radius="0.1121" MaterialId="human" Position="0.0095,0.0644"/>
        <Shape Id="2" Type="disk" Radius="0.1172" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1121" MaterialId="human" Position="0.0095,-0.0644"/>
        <Shape Id="4" Type="disk" Radius="0.0816" MaterialId="human" Position="-0.017,-0.1467"/>
    </Agent>
    <Agent Type="pedestrian" Id="75" Mass="68.9" MomentOfInertia="1.198" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0829" MaterialId="human" Position="-0.017,0.1482"/>
        <Shape Id="1" Type="disk" Radius="0.114" MaterialId="human" Position="0.0095,0.0651"/>
        <Shape Id="2" Type="disk" Radius="0.1191" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.114" MaterialId="human" Position="0.0095,-0.0651"/>
        <Shape Id="4" Type="disk" Radius="0.0829" MaterialId="human" Position="-0.017,-0.1482"/>
    </Agent>
    <Agent Type="pedestrian" Id="76" Mass="77.7" MomentOfInertia="1.487" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.088" MaterialId="human" Position="-0.017,0.1541"/>
        <Shape Id="1" Type="disk" Radius="0.1209" MaterialId="human" Position="0.0095,0.0677"/>
        <Shape Id="2" Type="disk" Radius="0.1264" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1209" MaterialId="human" Position="0.0095,-0.0677"/>
        <Shape Id="4" Type="disk" Radius="0.088" MaterialId="human" Position="-0.017,-0.1541"/>
    </Agent>
    <Agent Type="pedestrian" Id="77" Mass="79.9" MomentOfInertia="1.565" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0893" MaterialId="human" Position="-0.017,0.1556"/>
        <Shape Id="1" Type="disk" Radius="0.1227" MaterialId="human" Position="0.0095,0.0683"/>
        <Shape Id="2" Type="disk" Radius="0.1282" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1227" MaterialId="human" Position="0.0095,-0.0683"/>
        <Shape Id="4" Type="disk" Radius="0.0893" MaterialId="human" Position="-0.017,-0.1556"/>
    </Agent>
    <Agent Type="pedestrian" Id="78" Mass="68.4" MomentOfInertia="1.183" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0826" MaterialId="human" Position="-0.017,0.1479"/>
        <Shape Id="1" Type="disk" Radius="0.1136" MaterialId="human" Position="0.0095,0.0649"/>
        <Shape Id="2" Type="disk" Radius="0.1187" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1136" MaterialId="human" Position="0.0095,-0.0649"/>
        <Shape Id="4" Type="disk" Radius="0.0826" MaterialId="human" Position="-0.017,-0.1479"/>
    </Agent>
    <Agent Type="pedestrian" Id="79" Mass="59.2" MomentOfInertia="0.921" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0772" MaterialId="human" Position="-0.017,0.1417"/>
        <Shape Id="1" Type="disk" Radius="0.1062" MaterialId="human" Position="0.0095,0.0622"/>
        <Shape Id="2" Type="disk" Radius="0.111" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1062" MaterialId="human" Position="0.0095,-0.0622"/>
        <Shape Id="4" Type="disk" Radius="0.0772" MaterialId="human" Position="-0.017,-0.1417"/>
    </Agent>
    <Agent Type="pedestrian" Id="80" Mass="75.0" MomentOfInertia="1.395" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0864" MaterialId="human" Position="-0.017,0.1523"/>
        <Shape Id="1" Type="disk" Radius="0.1188" MaterialId="human" Position="0.0095,0.0669"/>
        <Shape Id="2" Type="disk" Radius="0.1242" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1188" MaterialId="human" Position="0.0095,-0.0669"/>
        <Shape Id="4" Type="disk" Radius="0.0864" MaterialId="human" Position="-0.017,-0.1523"/>
    </Agent>
    <Agent Type="pedestrian" Id="81" Mass="73.3" MomentOfInertia="1.339" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0854" MaterialId="human" Position="-0.017,0.1512"/>
        <Shape Id="1" Type="disk" Radius="0.1175" MaterialId="human" Position="0.0095,0.0664"/>
        <Shape Id="2" Type="disk" Radius="0.1228" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1175" MaterialId="human" Position="0.0095,-0.0664"/>
        <Shape Id="4" Type="disk" Radius="0.0854" MaterialId="human" Position="-0.017,-0.1512"/>
    </Agent>
    <Agent Type="pedestrian" Id="82" Mass="69.8" MomentOfInertia="1.226" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0834" MaterialId="human" Position="-0.017,0.1488"/>
        <Shape Id="1" Type="disk" Radius="0.1146" MaterialId="human" Position="0.0095,0.0653"/>
        <Shape Id="2" Type="disk" Radius="0.1198" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1146" MaterialId="human" Position="0.0095,-0.0653"/>
        <Shape Id="4" Type="disk" Radius="0.0834" MaterialId="human" Position="-0.017,-0.1488"/>
    </Agent>
    <Agent Type="pedestrian" Id="83" Mass="81.7" MomentOfInertia="1.631" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0903" MaterialId="human" Position="-0.017,0.1568"/>
        <Shape Id="1" Type="disk" Radius="0.1242" MaterialId="human" Position="0.0095,0.0688"/>
        <Shape Id="2" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1242" MaterialId="human" Position="0.0095,-0.0688"/>
        <Shape Id="4" Type="disk" Radius="0.0903" MaterialId="human" Position="-0.017,-0.1568"/>
    </Agent>
    <Agent Type="pedestrian" Id="84" Mass="81.8" MomentOfInertia="1.635" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0904" MaterialId="human" Position="-0.017,0.1569"/>
        <Shape Id="1" Type="disk" Radius="0.1243" MaterialId="human" Position="0.0095,0.0689"/>
        <Shape Id="2" Type="disk" Radius="0.1298" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1243" MaterialId="human" Position="0.0095,-0.0689"/>
        <Shape Id="4" Type="disk" Radius="0.0904" MaterialId="human" Position="-0.017,-0.1569"/>
    </Agent>
    <Agent Type="pedestrian" Id="85" Mass="62.8" MomentOfInertia="1.019" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0794" MaterialId="human" Position="-0.017,0.1442"/>
        <Shape Id="1" Type="disk" Radius="0.1091" MaterialId="human" Position="0.0095,0.0633"/>
        <Shape Id="2" Type="disk" Radius="0.114" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1091" MaterialId="human" Position="0.0095,-0.0633"/>
        <Shape Id="4" Type="disk" Radius="0.0794" MaterialId="human" Position="-0.017,-0.1442"/>
    </Agent>
    <Agent Type="pedestrian" Id="86" Mass="78.4" MomentOfInertia="1.513" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,0.1546"/>
        <Shape Id="1" Type="disk" Radius="0.1216" MaterialId="human" Position="0.0095,0.0679"/>
        <Shape Id="2" Type="disk" Radius="0.127" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1216" MaterialId="human" Position="0.0095,-0.0679"/>
        <Shape Id="4" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,-0.1546"/>
    </Agent>
    <Agent Type="pedestrian" Id="87" Mass="69.4" MomentOfInertia="1.213" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0831" MaterialId="human" Position="-0.017,0.1485"/>
        <Shape Id="1" Type="disk" Radius="0.1143" MaterialId="human" Position="0.0095,0.0652"/>
        <Shape Id="2" Type="disk" Radius="0.1195" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1143" MaterialId="human" Position="0.0095,-0.0652"/>
        <Shape Id="4" Type="disk" Radius="0.0831" MaterialId="human" Position="-0.017,-0.1485"/>
    </Agent>
    <Agent Type="pedestrian" Id="88" Mass="86.1" MomentOfInertia="1.799" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0929" MaterialId="human" Position="-0.017,0.1598"/>
        <Shape Id="1" Type="disk" Radius="0.1277" MaterialId="human" Position="0.0095,0.0701"/>
        <Shape Id="2" Type="disk" Radius="0.1334" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1277" MaterialId="human" Position="0.0095,-0.0701"/>
        <Shape Id="4" Type="disk" Radius="0.0929" MaterialId="human" Position="-0.017,-0.1598"/>
    </Agent>
    <Agent Type="pedestrian" Id="89" Mass="85.9" MomentOfInertia="1.792" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0928" MaterialId="human" Position="-0.017,0.1597"/>
        <Shape Id="1" Type="disk" Radius="0.1276" MaterialId="human" Position="0.0095,0.0701"/>
        <Shape Id="2" Type="disk" Radius="0.1333" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1276" MaterialId="human" Position="0.0095,-0.0701"/>
        <Shape Id="4" Type="disk" Radius="0.0928" MaterialId="human" Position="-0.017,-0.1597"/>
    </Agent>
    <Agent Type="pedestrian" Id="90" Mass="84.1" MomentOfInertia="1.721" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0917" MaterialId="human" Position="-0.017,0.1584"/>
        <Shape Id="1" Type="disk" Radius="0.1261" MaterialId="human" Position="0.0095,0.0695"/>
        <Shape Id="2" Type="disk" Radius="0.1317" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1261" MaterialId="human" Position="0.0095,-0.0695"/>
        <Shape Id="4" Type="disk" Radius="0.0917" MaterialId="human" Position="-0.017,-0.1584"/>
    </Agent>
    <Agent Type="pedestrian" Id="91" Mass="76.5" MomentOfInertia="1.445" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,0.1533"/>
        <Shape Id="1" Type="disk" Radius="0.12" MaterialId="human" Position="0.0095,0.0673"/>
        <Shape Id="2" Type="disk" Radius="0.1254" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.12" MaterialId="human" Position="0.0095,-0.0673"/>
        <Shape Id="4" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,-0.1533"/>
    </Agent>
    <Agent Type="pedestrian" Id="92" Mass="81.5" MomentOfInertia="1.624" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0902" MaterialId="human" Position="-0.017,0.1567"/>
        <Shape Id="1" Type="disk" Radius="0.124" MaterialId="human" Position="0.0095,0.0688"/>
        <Shape Id="2" Type="disk" Radius="0.1296" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.124" MaterialId="human" Position="0.0095,-0.0688"/>
        <Shape Id="4" Type="disk" Radius="0.0902" MaterialId="human" Position="-0.017,-0.1567"/>
    </Agent>
    <Agent Type="pedestrian" Id="93" Mass="69.6" MomentOfInertia="1.22" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0833" MaterialId="human" Position="-0.017,0.1487"/>
        <Shape Id="1" Type="disk" Radius="0.1145" MaterialId="human" Position="0.0095,0.0653"/>
        <Shape Id="2" Type="disk" Radius="0.1196" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1145" MaterialId="human" Position="0.0095,-0.0653"/>
        <Shape Id="4" Type="disk" Radius="0.0833" MaterialId="human" Position="-0.017,-0.1487"/>
    </Agent>
    <Agent Type="pedestrian" Id="94" Mass="82.2" MomentOfInertia="1.65" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0906" MaterialId="human" Position="-0.017,0.1572"/>
        <Shape Id="1" Type="disk" Radius="0.1246" MaterialId="human" Position="0.0095,0.069"/>
        <Shape Id="2" Type="disk" Radius="0.1302" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1246" MaterialId="human" Position="0.0095,-0.069"/>
        <Shape Id="4" Type="disk" Radius="0.0906" MaterialId="human" Position="-0.017,-0.1572"/>
    </Agent>
    <Agent Type="pedestrian" Id="95" Mass="77.4" MomentOfInertia="1.477" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0878" MaterialId="human" Position="-0.017,0.1539"/>
        <Shape Id="1" Type="disk" Radius="0.1207" MaterialId="human" Position="0.0095,0.0676"/>
        <Shape Id="2" Type="disk" Radius="0.1262" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1207" MaterialId="human" Position="0.0095,-0.0676"/>
        <Shape Id="4" Type="disk" Radius="0.0878" MaterialId="human" Position="-0.017,-0.1539"/>
    </Agent>
    <Agent Type="pedestrian" Id="96" Mass="65.2" MomentOfInertia="1.087" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,0.1457"/>
        <Shape Id="1" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,0.064"/>
        <Shape Id="2" Type="disk" Radius="0.116" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.111" MaterialId="human" Position="0.0095,-0.064"/>
        <Shape Id="4" Type="disk" Radius="0.0807" MaterialId="human" Position="-0.017,-0.1457"/>
    </Agent>
    <Agent Type="pedestrian" Id="97" Mass="83.0" MomentOfInertia="1.679" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.091" MaterialId="human" Position="-0.017,0.1577"/>
        <Shape Id="1" Type="disk" Radius="0.1252" MaterialId="human" Position="0.0095,0.0692"/>
        <Shape Id="2" Type="disk" Radius="0.1308" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1252" MaterialId="human" Position="0.0095,-0.0692"/>
        <Shape Id="4" Type="disk" Radius="0.091" MaterialId="human" Position="-0.017,-0.1577"/>
    </Agent>
    <Agent Type="pedestrian" Id="98" Mass="74.7" MomentOfInertia="1.384" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0862" MaterialId="human" Position="-0.017,0.1521"/>
        <Shape Id="1" Type="disk" Radius="0.1186" MaterialId="human" Position="0.0095,0.0668"/>
        <Shape Id="2" Type="disk" Radius="0.1239" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1186" MaterialId="human" Position="0.0095,-0.0668"/>
        <Shape Id="4" Type="disk" Radius="0.0862" MaterialId="human" Position="-0.017,-0.1521"/>
    </Agent>
    <Agent Type="pedestrian" Id="99" Mass="78.3" MomentOfInertia="1.508" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0883" MaterialId="human" Position="-0.017,0.1545"/>
        <Shape Id="1" Type="disk" Radius="0.1214" MaterialId="human" Position="0.0095,0.0678"/>
        <Shape Id="2" Type="disk" Radius="0.1269" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1214" MaterialId="human" Position="0.0095,-0.0678"/>
        <Shape Id="4" Type="disk" Radius="0.0883" MaterialId="human" Position="-0.017,-0.1545"/>
    </Agent>
    <Agent Type="pedestrian" Id="100" Mass="59.5" MomentOfInertia="0.93" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0774" MaterialId="human" Position="-0.017,0.142"/>
        <Shape Id="1" Type="disk" Radius="0.1065" MaterialId="human" Position="0.0095,0.0623"/>
        <Shape Id="2" Type="disk" Radius="0.1113" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1065" MaterialId="human" Position="0.0095,-0.0623"/>
        <Shape Id="4" Type="disk" Radius="0.0774" MaterialId="human" Position="-0.017,-0.142"/>
    </Agent>
    <Agent Type="pedestrian" Id="101" Mass="56.8" MomentOfInertia="0.859" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0759" MaterialId="human" Position="-0.017,0.1401"/>
        <Shape Id="1" Type="disk" Radius="0.1043" MaterialId="human" Position="0.0095,0.0615"/>
        <Shape Id="2" Type="disk" Radius="0.109" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1043" MaterialId="human" Position="0.0095,-0.0615"/>
        <Shape Id="4" Type="disk" Radius="0.0759" MaterialId="human" Position="-0.017,-0.1401"/>
    </Agent>
    <Agent Type="pedestrian" Id="102" Mass="90.2" MomentOfInertia="1.964" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0952" MaterialId="human" Position="-0.017,0.1625"/>
        <Shape Id="1" Type="disk" Radius="0.1309" MaterialId="human" Position="0.0095,0.0713"/>
        <Shape Id="2" Type="disk" Radius="0.1368" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1309" MaterialId="human" Position="0.0095,-0.0713"/>
        <Shape Id="4" Type="disk" Radius="0.0952" MaterialId="human" Position="-0.017,-0.1625"/>
    </Agent>
    <Agent Type="pedestrian" Id="103" Mass="61.7" MomentOfInertia="0.988" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0787" MaterialId="human" Position="-0.017,0.1434"/>
        <Shape Id="1" Type="disk" Radius="0.1082" MaterialId="human" Position="0.0095,0.0629"/>
        <Shape Id="2" Type="disk" Radius="0.113" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1082" MaterialId="human" Position="0.0095,-0.0629"/>
        <Shape Id="4" Type="disk" Radius="0.0787" MaterialId="human" Position="-0.017,-0.1434"/>
    </Agent>
    <Agent Type="pedestrian" Id="104" Mass="86.4" MomentOfInertia="1.81" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.093" MaterialId="human" Position="-0.017,0.16"/>
        <Shape Id="1" Type="disk" Radius="0.1279" MaterialId="human" Position="0.0095,0.0702"/>
        <Shape Id="2" Type="disk" Radius="0.1337" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1279" MaterialId="human" Position="0.0095,-0.0702"/>
        <Shape Id="4" Type="disk" Radius="0.093" MaterialId="human" Position="-0.017,-0.16"/>
    </Agent>
    <Agent Type="pedestrian" Id="105" Mass="74.3" MomentOfInertia="1.372" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,0.1519"/>
        <Shape Id="1" Type="disk" Radius="0.1183" MaterialId="human" Position="0.0095,0.0667"/>
        <Shape Id="2" Type="disk" Radius="0.1236" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1183" MaterialId="human" Position="0.0095,-0.0667"/>
        <Shape Id="4" Type="disk" Radius="0.086" MaterialId="human" Position="-0.017,-0.1519"/>
    </Agent>
    <Agent Type="pedestrian" Id="106" Mass="79.7" MomentOfInertia="1.559" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0892" MaterialId="human" Position="-0.017,0.1555"/>
        <Shape Id="1" Type="disk" Radius="0.1226" MaterialId="human" Position="0.0095,0.0683"/>
        <Shape Id="2" Type="disk" Radius="0.1281" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1226" MaterialId="human" Position="0.0095,-0.0683"/>
        <Shape Id="4" Type="disk" Radius="0.0892" MaterialId="human" Position="-0.017,-0.1555"/>
    </Agent>
    <Agent Type="pedestrian" Id="107" Mass="79.4" MomentOfInertia="1.548" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.089" MaterialId="human" Position="-0.017,0.1553"/>
        <Shape Id="1" Type="disk" Radius="0.1224" MaterialId="human" Position="0.0095,0.0682"/>
        <Shape Id="2" Type="disk" Radius="0.1279" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1224" MaterialId="human" Position="0.0095,-0.0682"/>
        <Shape Id="4" Type="disk" Radius="0.089" MaterialId="human" Position="-0.017,-0.1553"/>
    </Agent>
    <Agent Type="pedestrian" Id="108" Mass="96.9" MomentOfInertia="2.254" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0991" MaterialId="human" Position="-0.017,0.167"/>
        <Shape Id="1" Type="disk" Radius="0.1363" MaterialId="human" Position="0.0095,0.0733"/>
        <Shape Id="2" Type="disk" Radius="0.1424" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1363" MaterialId="human" Position="0.0095,-0.0733"/>
        <Shape Id="4" Type="disk" Radius="0.0991" MaterialId="human" Position="-0.017,-0.167"/>
    </Agent>
    <Agent Type="pedestrian" Id="109" Mass="83.0" MomentOfInertia="1.68" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0911" MaterialId="human" Position="-0.017,0.1577"/>
        <Shape Id="1" Type="disk" Radius="0.1252" MaterialId="human" Position="0.0095,0.0692"/>
        <Shape Id="2" Type="disk" Radius="0.1309" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1252" MaterialId="human" Position="0.0095,-0.0692"/>
        <Shape Id="4" Type="disk" Radius="0.0911" MaterialId="human" Position="-0.017,-0.1577"/>
    </Agent>
    <Agent Type="pedestrian" Id="110" Mass="69.3" MomentOfInertia="1.211" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0831" MaterialId="human" Position="-0.017,0.1485"/>
        <Shape Id="1" Type="disk" Radius="0.1143" MaterialId="human" Position="0.0095,0.0652"/>
        <Shape Id="2" Type="disk" Radius="0.1194" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1143" MaterialId="human" Position="0.0095,-0.0652"/>
        <Shape Id="4" Type="disk" Radius="0.0831" MaterialId="human" Position="-0.017,-0.1485"/>
    </Agent>
    <Agent Type="pedestrian" Id="111" Mass="86.4" MomentOfInertia="1.811" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.093" MaterialId="human" Position="-0.017,0.16"/>
        <Shape Id="1" Type="disk" Radius="0.1279" MaterialId="human" Position="0.0095,0.0702"/>
        <Shape Id="2" Type="disk" Radius="0.1337" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1279" MaterialId="human" Position="0.0095,-0.0702"/>
        <Shape Id="4" Type="disk" Radius="0.093" MaterialId="human" Position="-0.017,-0.16"/>
    </Agent>
    <Agent Type="pedestrian" Id="112" Mass="86.6" MomentOfInertia="1.819" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0932" MaterialId="human" Position="-0.017,0.1601"/>
        <Shape Id="1" Type="disk" Radius="0.1281" MaterialId="human" Position="0.0095,0.0703"/>
        <Shape Id="2" Type="disk" Radius="0.1338" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1281" MaterialId="human" Position="0.0095,-0.0703"/>
        <Shape Id="4" Type="disk" Radius="0.0932" MaterialId="human" Position="-0.017,-0.1601"/>
    </Agent>
    <Agent Type="pedestrian" Id="113" Mass="76.5" MomentOfInertia="1.445" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,0.1533"/>
        <Shape Id="1" Type="disk" Radius="0.12" MaterialId="human" Position="0.0095,0.0673"/>
        <Shape Id="2" Type="disk" Radius="0.1254" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.12" MaterialId="human" Position="0.0095,-0.0673"/>
        <Shape Id="4" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,-0.1533"/>
    </Agent>
    <Agent Type="pedestrian" Id="114" Mass="78.3" MomentOfInertia="1.509" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,0.1546"/>
        <Shape Id="1" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,0.0679"/>
        <Shape Id="2" Type="disk" Radius="0.127" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1215" MaterialId="human" Position="0.0095,-0.0679"/>
        <Shape Id="4" Type="disk" Radius="0.0884" MaterialId="human" Position="-0.017,-0.1546"/>
    </Agent>
    <Agent Type="pedestrian" Id="115" Mass="97.2" MomentOfInertia="2.267" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0993" MaterialId="human" Position="-0.017,0.1672"/>
        <Shape Id="1" Type="disk" Radius="0.1365" MaterialId="human" Position="0.0095,0.0734"/>
        <Shape Id="2" Type="disk" Radius="0.1427" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1365" MaterialId="human" Position="0.0095,-0.0734"/>
        <Shape Id="4" Type="disk" Radius="0.0993" MaterialId="human" Position="-0.017,-0.1672"/>
    </Agent>
    <Agent Type="pedestrian" Id="116" Mass="71.0" MomentOfInertia="1.264" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0841" MaterialId="human" Position="-0.017,0.1496"/>
        <Shape Id="1" Type="disk" Radius="0.1156" MaterialId="human" Position="0.0095,0.0657"/>
        <Shape Id="2" Type="disk" Radius="0.1208" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1156" MaterialId="human" Position="0.0095,-0.0657"/>
        <Shape Id="4" Type="disk" Radius="0.0841" MaterialId="human" Position="-0.017,-0.1496"/>
    </Agent>
    <Agent Type="pedestrian" Id="117" Mass="73.6" MomentOfInertia="1.348" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,0.1514"/>
        <Shape Id="1" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,0.0665"/>
        <Shape Id="2" Type="disk" Radius="0.123" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0095,-0.0665"/>
        <Shape Id="4" Type="disk" Radius="0.0856" MaterialId="human" Position="-0.017,-0.1514"/>
    </Agent>
    <Agent Type="pedestrian" Id="118" Mass="75.9" MomentOfInertia="1.425" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0869" MaterialId="human" Position="-0.017,0.1529"/>
        <Shape Id="1" Type="disk" Radius="0.1195" MaterialId="human" Position="0.0095,0.0671"/>
        <Shape Id="2" Type="disk" Radius="0.1249" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1195" MaterialId="human" Position="0.0095,-0.0671"/>
        <Shape Id="4" Type="disk" Radius="0.0869" MaterialId="human" Position="-0.017,-0.1529"/>
    </Agent>
    <Agent Type="pedestrian" Id="119" Mass="78.0" MomentOfInertia="1.497" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0881" MaterialId="human" Position="-0.017,0.1543"/>
        <Shape Id="1" Type="disk" Radius="0.1212" MaterialId="human" Position="0.0095,0.0677"/>
        <Shape Id="2" Type="disk" Radius="0.1266" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1212" MaterialId="human" Position="0.0095,-0.0677"/>
        <Shape Id="4" Type="disk" Radius="0.0881" MaterialId="human" Position="-0.017,-0.1543"/>
    </Agent>
    <Agent Type="pedestrian" Id="120" Mass="73.1" MomentOfInertia="1.332" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,0.1511"/>
        <Shape Id="1" Type="disk" Radius="0.1173" MaterialId="human" Position="0.0095,0.0663"/>
        <Shape Id="2" Type="disk" Radius="0.1226" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1173" MaterialId="human" Position="0.0095,-0.0663"/>
        <Shape Id="4" Type="disk" Radius="0.0853" MaterialId="human" Position="-0.017,-0.1511"/>
    </Agent>
    <Agent Type="pedestrian" Id="121" Mass="97.6" MomentOfInertia="2.285" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,0.1675"/>
        <Shape Id="1" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,0.0735"/>
        <Shape Id="2" Type="disk" Radius="0.143" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,-0.0735"/>
        <Shape Id="4" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,-0.1675"/>
    </Agent>
    <Agent Type="pedestrian" Id="122" Mass="74.4" MomentOfInertia="1.375" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0861" MaterialId="human" Position="-0.017,0.1519"/>
        <Shape Id="1" Type="disk" Radius="0.1183" MaterialId="human" Position="0.0095,0.0667"/>
        <Shape Id="2" Type="disk" Radius="0.1237" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1183" MaterialId="human" Position="0.0095,-0.0667"/>
        <Shape Id="4" Type="disk" Radius="0.0861" MaterialId="human" Position="-0.017,-0.1519"/>
    </Agent>
    <Agent Type="pedestrian" Id="123" Mass="89.3" MomentOfInertia="1.927" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0947" MaterialId="human" Position="-0.017,0.1619"/>
        <Shape Id="1" Type="disk" Radius="0.1303" MaterialId="human" Position="0.0095,0.0711"/>
        <Shape Id="2" Type="disk" Radius="0.1361" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1303" MaterialId="human" Position="0.0095,-0.0711"/>
        <Shape Id="4" Type="disk" Radius="0.0947" MaterialId="human" Position="-0.017,-0.1619"/>
    </Agent>
    <Agent Type="pedestrian" Id="124" Mass="82.7" MomentOfInertia="1.669" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0909" MaterialId="human" Position="-0.017,0.1575"/>
        <Shape Id="1" Type="disk" Radius="0.125" MaterialId="human" Position="0.0095,0.0691"/>
        <Shape Id="2" Type="disk" Radius="0.1306" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.125" MaterialId="human" Position="0.0095,-0.0691"/>
        <Shape Id="4" Type="disk" Radius="0.0909" MaterialId="human" Position="-0.017,-0.1575"/>
    </Agent>
    <Agent Type="pedestrian" Id="125" Mass="59.6" MomentOfInertia="0.932" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0775" MaterialId="human" Position="-0.017,0.142"/>
        <Shape Id="1" Type="disk" Radius="0.1065" MaterialId="human" Position="0.0095,0.0623"/>
        <Shape Id="2" Type="disk" Radius="0.1113" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1065" MaterialId="human" Position="0.0095,-0.0623"/>
        <Shape Id="4" Type="disk" Radius="0.0775" MaterialId="human" Position="-0.017,-0.142"/>
    </Agent>
    <Agent Type="pedestrian" Id="126" Mass="61.6" MomentOfInertia="0.986" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0786" MaterialId="human" Position="-0.017,0.1433"/>
        <Shape Id="1" Type="disk" Radius="0.1081" MaterialId="human" Position="0.0095,0.0629"/>
        <Shape Id="2" Type="disk" Radius="0.113" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1081" MaterialId="human" Position="0.0095,-0.0629"/>
        <Shape Id="4" Type="disk" Radius="0.0786" MaterialId="human" Position="-0.017,-0.1433"/>
    </Agent>
    <Agent Type="pedestrian" Id="127" Mass="83.1" MomentOfInertia="1.683" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0911" MaterialId="human" Position="-0.017,0.1577"/>
        <Shape Id="1" Type="disk" Radius="0.1252" MaterialId="human" Position="0.0095,0.0692"/>
        <Shape Id="2" Type="disk" Radius="0.1309" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1252" MaterialId="human" Position="0.0095,-0.0692"/>
        <Shape Id="4" Type="disk" Radius="0.0911" MaterialId="human" Position="-0.017,-0.1577"/>
    </Agent>
    <Agent Type="pedestrian" Id="128" Mass="96.1" MomentOfInertia="2.217" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0986" MaterialId="human" Position="-0.017,0.1665"/>
        <Shape Id="1" Type="disk" Radius="0.1356" MaterialId="human" Position="0.0095,0.0731"/>
        <Shape Id="2" Type="disk" Radius="0.1417" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1356" MaterialId="human" Position="0.0095,-0.0731"/>
        <Shape Id="4" Type="disk" Radius="0.0986" MaterialId="human" Position="-0.017,-0.1665"/>
    </Agent>
    <Agent Type="pedestrian" Id="129" Mass="85.7" MomentOfInertia="1.783" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0926" MaterialId="human" Position="-0.017,0.1595"/>
        <Shape Id="1" Type="disk" Radius="0.1274" MaterialId="human" Position="0.0095,0.07"/>
        <Shape Id="2" Type="disk" Radius="0.1331" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1274" MaterialId="human" Position="0.0095,-0.07"/>
        <Shape Id="4" Type="disk" Radius="0.0926" MaterialId="human" Position="-0.017,-0.1595"/>
    </Agent>
    <Agent Type="pedestrian" Id="130" Mass="87.3" MomentOfInertia="1.847" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0936" MaterialId="human" Position="-0.017,0.1606"/>
        <Shape Id="1" Type="disk" Radius="0.1287" MaterialId="human" Position="0.0095,0.0705"/>
        <Shape Id="2" Type="disk" Radius="0.1344" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1287" MaterialId="human" Position="0.0095,-0.0705"/>
        <Shape Id="4" Type="disk" Radius="0.0936" MaterialId="human" Position="-0.017,-0.1606"/>
    </Agent>
    <Agent Type="pedestrian" Id="131" Mass="97.6" MomentOfInertia="2.285" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,0.1675"/>
        <Shape Id="1" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,0.0735"/>
        <Shape Id="2" Type="disk" Radius="0.143" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1369" MaterialId="human" Position="0.0095,-0.0735"/>
        <Shape Id="4" Type="disk" Radius="0.0995" MaterialId="human" Position="-0.017,-0.1675"/>
    </Agent>
    <Agent Type="pedestrian" Id="132" Mass="58.2" MomentOfInertia="0.896" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0767" MaterialId="human" Position="-0.017,0.1411"/>
        <Shape Id="1" Type="disk" Radius="0.1054" MaterialId="human" Position="0.0095,0.0619"/>
        <Shape Id="2" Type="disk" Radius="0.1102" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1054" MaterialId="human" Position="0.0095,-0.0619"/>
        <Shape Id="4" Type="disk" Radius="0.0767" MaterialId="human" Position="-0.017,-0.1411"/>
    </Agent>
    <Agent Type="pedestrian" Id="133" Mass="69.1" MomentOfInertia="1.204" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.083" MaterialId="human" Position="-0.017,0.1483"/>
        <Shape Id="1" Type="disk" Radius="0.1141" MaterialId="human" Position="0.0095,0.0651"/>
        <Shape Id="2" Type="disk" Radius="0.1192" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1141" MaterialId="human" Position="0.0095,-0.0651"/>
        <Shape Id="4" Type="disk" Radius="0.083" MaterialId="human" Position="-0.017,-0.1483"/>
    </Agent>
    <Agent Type="pedestrian" Id="134" Mass="82.8" MomentOfInertia="1.672" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0909" MaterialId="human" Position="-0.017,0.1576"/>
        <Shape Id="1" Type="disk" Radius="0.1251" MaterialId="human" Position="0.0095,0.0692"/>
        <Shape Id="2" Type="disk" Radius="0.1307" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1251" MaterialId="human" Position="0.0095,-0.0692"/>
        <Shape Id="4" Type="disk" Radius="0.0909" MaterialId="human" Position="-0.017,-0.1576"/>
    </Agent>
    <Agent Type="pedestrian" Id="135" Mass="76.2" MomentOfInertia="1.436" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0871" MaterialId="human" Position="-0.017,0.1532"/>
        <Shape Id="1" Type="disk" Radius="0.1198" MaterialId="human" Position="0.0095,0.0672"/>
        <Shape Id="2" Type="disk" Radius="0.1252" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1198" MaterialId="human" Position="0.0095,-0.0672"/>
        <Shape Id="4" Type="disk" Radius="0.0871" MaterialId="human" Position="-0.017,-0.1532"/>
    </Agent>
    <Agent Type="pedestrian" Id="136" Mass="75.0" MomentOfInertia="1.394" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0864" MaterialId="human" Position="-0.017,0.1523"/>
        <Shape Id="1" Type="disk" Radius="0.1188" MaterialId="human" Position="0.0095,0.0669"/>
        <Shape Id="2" Type="disk" Radius="0.1241" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1188" MaterialId="human" Position="0.0095,-0.0669"/>
        <Shape Id="4" Type="disk" Radius="0.0864" MaterialId="human" Position="-0.017,-0.1523"/>
    </Agent>
    <Agent Type="pedestrian" Id="137" Mass="77.5" MomentOfInertia="1.481" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0879" MaterialId="human" Position="-0.017,0.154"/>
        <Shape Id="1" Type="disk" Radius="0.1208" MaterialId="human" Position="0.0095,0.0676"/>
        <Shape Id="2" Type="disk" Radius="0.1263" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1208" MaterialId="human" Position="0.0095,-0.0676"/>
        <Shape Id="4" Type="disk" Radius="0.0879" MaterialId="human" Position="-0.017,-0.154"/>
    </Agent>
    <Agent Type="pedestrian" Id="138" Mass="66.8" MomentOfInertia="1.135" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0817" MaterialId="human" Position="-0.017,0.1468"/>
        <Shape Id="1" Type="disk" Radius="0.1123" MaterialId="human" Position="0.0095,0.0645"/>
        <Shape Id="2" Type="disk" Radius="0.1173" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1123" MaterialId="human" Position="0.0095,-0.0645"/>
        <Shape Id="4" Type="disk" Radius="0.0817" MaterialId="human" Position="-0.017,-0.1468"/>
    </Agent>
    <Agent Type="pedestrian" Id="139" Mass="85.6" MomentOfInertia="1.779" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0926" MaterialId="human" Position="-0.017,0.1594"/>
        <Shape Id="1" Type="disk" Radius="0.1273" MaterialId="human" Position="0.0095,0.07"/>
        <Shape Id="2" Type="disk" Radius="0.133" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1273" MaterialId="human" Position="0.0095,-0.07"/>
        <Shape Id="4" Type="disk" Radius="0.0926" MaterialId="human" Position="-0.017,-0.1594"/>
    </Agent>
    <Agent Type="pedestrian" Id="140" Mass="67.2" MomentOfInertia="1.147" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0819" MaterialId="human" Position="-0.017,0.1471"/>
        <Shape Id="1" Type="disk" Radius="0.1126" MaterialId="human" Position="0.0095,0.0646"/>
        <Shape Id="2" Type="disk" Radius="0.1177" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1126" MaterialId="human" Position="0.0095,-0.0646"/>
        <Shape Id="4" Type="disk" Radius="0.0819" MaterialId="human" Position="-0.017,-0.1471"/>
    </Agent>
    <Agent Type="pedestrian" Id="141" Mass="69.6" MomentOfInertia="1.22" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0833" MaterialId="human" Position="-0.017,0.1487"/>
        <Shape Id="1" Type="disk" Radius="0.1145" MaterialId="human" Position="0.0095,0.0653"/>
        <Shape Id="2" Type="disk" Radius="0.1197" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1145" MaterialId="human" Position="0.0095,-0.0653"/>
        <Shape Id="4" Type="disk" Radius="0.0833" MaterialId="human" Position="-0.017,-0.1487"/>
    </Agent>
    <Agent Type="pedestrian" Id="142" Mass="88.7" MomentOfInertia="1.902" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0944" MaterialId="human" Position="-0.017,0.1615"/>
        <Shape Id="1" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,0.0709"/>
        <Shape Id="2" Type="disk" Radius="0.1356" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1297" MaterialId="human" Position="0.0095,-0.0709"/>
        <Shape Id="4" Type="disk" Radius="0.0944" MaterialId="human" Position="-0.017,-0.1615"/>
    </Agent>
    <Agent Type="pedestrian" Id="143" Mass="80.8" MomentOfInertia="1.598" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0898" MaterialId="human" Position="-0.017,0.1562"/>
        <Shape Id="1" Type="disk" Radius="0.1234" MaterialId="human" Position="0.0095,0.0686"/>
        <Shape Id="2" Type="disk" Radius="0.129" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1234" MaterialId="human" Position="0.0095,-0.0686"/>
        <Shape Id="4" Type="disk" Radius="0.0898" MaterialId="human" Position="-0.017,-0.1562"/>
    </Agent>
    <Agent Type="pedestrian" Id="144" Mass="76.4" MomentOfInertia="1.443" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,0.1533"/>
        <Shape Id="1" Type="disk" Radius="0.12" MaterialId="human" Position="0.0095,0.0673"/>
        <Shape Id="2" Type="disk" Radius="0.1254" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.12" MaterialId="human" Position="0.0095,-0.0673"/>
        <Shape Id="4" Type="disk" Radius="0.0873" MaterialId="human" Position="-0.017,-0.1533"/>
    </Agent>
    <Agent Type="pedestrian" Id="145" Mass="74.5" MomentOfInertia="1.378" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0861" MaterialId="human" Position="-0.017,0.152"/>
        <Shape Id="1" Type="disk" Radius="0.1184" MaterialId="human" Position="0.0095,0.0667"/>
        <Shape Id="2" Type="disk" Radius="0.1237" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1184" MaterialId="human" Position="0.0095,-0.0667"/>
        <Shape Id="4" Type="disk" Radius="0.0861" MaterialId="human" Position="-0.017,-0.152"/>
    </Agent>
    <Agent Type="pedestrian" Id="146" Mass="87.5" MomentOfInertia="1.854" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0937" MaterialId="human" Position="-0.017,0.1607"/>
        <Shape Id="1" Type="disk" Radius="0.1288" MaterialId="human" Position="0.0095,0.0705"/>
        <Shape Id="2" Type="disk" Radius="0.1346" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1288" MaterialId="human" Position="0.0095,-0.0705"/>
        <Shape Id="4" Type="disk" Radius="0.0937" MaterialId="human" Position="-0.017,-0.1607"/>
    </Agent>
    <Agent Type="pedestrian" Id="147" Mass="65.0" MomentOfInertia="1.082" FloorDamping="2.0" AngularDamping="5.0">
        <Shape Id="0" Type="disk" Radius="0.0806" MaterialId="human" Position="-0.017,0.1456"/>
        <Shape Id="1" Type="disk" Radius="0.1109" MaterialId="human" Position="0.0095,0.0639"/>
        <Shape Id="2" Type="disk" Radius="0.1159" MaterialId="human" Position="0.0149,0.0"/>
        <Shape Id="3" Type="disk" Radius="0.1109" MaterialId="human" Position="0.0095,-0.0639"/>
        <Shape Id="4" Type="disk" Radius="0.0806" MaterialId="human" Position="-0.017,-0.1456"/>
    </Agent>
</Agents>
