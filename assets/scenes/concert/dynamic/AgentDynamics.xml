<?xml version="1.0" encoding="utf-8"?>
<Agents>
    <Agent Id="0">
        <Kinematics Position="1.0249,-4.6835" Velocity="0.0,0.0" Theta="0.3136" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="1">
        <Kinematics Position="1.9496,-4.6604" Velocity="0.0,0.0" Theta="0.2698" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="2">
        <Kinematics Position="2.9783,-4.7177" Velocity="0.0,0.0" Theta="0.2984" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="3">
        <Kinematics Position="3.9524,-4.7114" Velocity="0.0,0.0" Theta="0.3675" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="4">
        <Kinematics Position="4.7905,-4.7596" Velocity="0.0,0.0" Theta="0.3931" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="5">
        <Kinematics Position="5.8587,-4.7369" Velocity="0.0,0.0" Theta="0.4727" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="6">
        <Kinematics Position="6.8432,-4.6937" Velocity="0.0,0.0" Theta="0.7098" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="7">
        <Kinematics Position="7.7272,-4.6822" Velocity="0.0,0.0" Theta="0.6789" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="8">
        <Kinematics Position="8.7572,-4.655" Velocity="0.0,0.0" Theta="0.7317" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="9">
        <Kinematics Position="9.7442,-4.7469" Velocity="0.0,0.0" Theta="0.7672" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="10">
        <Kinematics Position="10.6882,-4.6549" Velocity="0.0,0.0" Theta="0.6783" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="11">
        <Kinematics Position="0.5485,-4.5086" Velocity="0.0,0.0" Theta="0.1338" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="12">
        <Kinematics Position="0.9476,-4.187" Velocity="0.0,0.0" Theta="0.2506" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="13">
        <Kinematics Position="1.4527,-4.3892" Velocity="0.0,0.0" Theta="0.4808" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="14">
        <Kinematics Position="1.9083,-4.2166" Velocity="0.0,0.0" Theta="0.4897" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="15">
        <Kinematics Position="2.4185,-4.4859" Velocity="0.0,0.0" Theta="0.1117" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="16">
        <Kinematics Position="2.8542,-4.1432" Velocity="0.0,0.0" Theta="0.0505" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="17">
        <Kinematics Position="3.3745,-4.4093" Velocity="0.0,0.0" Theta="0.6" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="18">
        <Kinematics Position="3.845,-4.0846" Velocity="0.0,0.0" Theta="0.5508" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="19">
        <Kinematics Position="4.3584,-4.501" Velocity="0.0,0.0" Theta="0.2899" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="20">
        <Kinematics Position="4.8877,-4.087" Velocity="0.0,0.0" Theta="0.356" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="21">
        <Kinematics Position="5.84,-4.1683" Velocity="0.0,0.0" Theta="0.4149" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="22">
        <Kinematics Position="6.8858,-4.1627" Velocity="0.0,0.0" Theta="0.6156" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="23">
        <Kinematics Position="7.3414,-4.4375" Velocity="0.0,0.0" Theta="0.425" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="24">
        <Kinematics Position="7.791,-4.1099" Velocity="0.0,0.0" Theta="0.5786" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="25">
        <Kinematics Position="8.2591,-4.3992" Velocity="0.0,0.0" Theta="0.587" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="26">
        <Kinematics Position="9.1837,-4.4001" Velocity="0.0,0.0" Theta="0.6535" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="27">
        <Kinematics Position="9.7431,-4.0475" Velocity="0.0,0.0" Theta="0.7623" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="28">
        <Kinematics Position="10.1952,-4.4089" Velocity="0.0,0.0" Theta="0.6967" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="29">
        <Kinematics Position="10.7592,-4.0728" Velocity="0.0,0.0" Theta="0.5057" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="30">
        <Kinematics Position="11.1565,-4.3687" Velocity="0.0,0.0" Theta="0.9172" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="31">
        <Kinematics Position="11.7421,-4.104" Velocity="0.0,0.0" Theta="0.7563" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="32">
        <Kinematics Position="0.5364,-3.8067" Velocity="0.0,0.0" Theta="0.3838" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="33">
        <Kinematics Position="0.9363,-3.588" Velocity="0.0,0.0" Theta="0.2813" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="34">
        <Kinematics Position="1.4515,-3.8055" Velocity="0.0,0.0" Theta="0.1178" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="35">
        <Kinematics Position="1.8729,-3.5568" Velocity="0.0,0.0" Theta="0.2936" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="36">
        <Kinematics Position="2.4524,-3.9516" Velocity="0.0,0.0" Theta="0.1988" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="37">
        <Kinematics Position="2.956,-3.6727" Velocity="0.0,0.0" Theta="0.3254" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="38">
        <Kinematics Position="3.4488,-3.8732" Velocity="0.0,0.0" Theta="0.2503" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="39">
        <Kinematics Position="4.4355,-3.9454" Velocity="0.0,0.0" Theta="0.494" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="40">
        <Kinematics Position="4.8416,-3.6056" Velocity="0.0,0.0" Theta="0.2194" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="41">
        <Kinematics Position="5.4288,-3.8652" Velocity="0.0,0.0" Theta="0.3113" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="42">
        <Kinematics Position="5.8009,-3.6361" Velocity="0.0,0.0" Theta="0.2537" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="43">
        <Kinematics Position="6.3894,-3.9196" Velocity="0.0,0.0" Theta="0.2872" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="44">
        <Kinematics Position="6.7524,-3.6286" Velocity="0.0,0.0" Theta="0.3527" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="45">
        <Kinematics Position="7.3137,-3.8665" Velocity="0.0,0.0" Theta="0.4734" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="46">
        <Kinematics Position="7.8364,-3.5845" Velocity="0.0,0.0" Theta="0.5216" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="47">
        <Kinematics Position="8.2386,-3.8894" Velocity="0.0,0.0" Theta="0.4994" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="48">
        <Kinematics Position="8.811,-3.5738" Velocity="0.0,0.0" Theta="0.4224" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="49">
        <Kinematics Position="9.3204,-3.8964" Velocity="0.0,0.0" Theta="0.3287" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="50">
        <Kinematics Position="9.7411,-3.5791" Velocity="0.0,0.0" Theta="0.6974" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="51">
        <Kinematics Position="10.2756,-3.9326" Velocity="0.0,0.0" Theta="0.5691" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="52">
        <Kinematics Position="10.6906,-3.528" Velocity="0.0,0.0" Theta="0.693" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="53">
        <Kinematics Position="11.1184,-3.823" Velocity="0.0,0.0" Theta="0.5577" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="54">
        <Kinematics Position="11.6652,-3.5409" Velocity="0.0,0.0" Theta="0.9727" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="55">
        <Kinematics Position="0.4194,-3.2887" Velocity="0.0,0.0" Theta="0.3184" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="56">
        <Kinematics Position="1.5326,-3.3738" Velocity="0.0,0.0" Theta="0.1037" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="57">
        <Kinematics Position="2.0064,-3.1038" Velocity="0.0,0.0" Theta="0.2783" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="58">
        <Kinematics Position="2.4146,-3.3248" Velocity="0.0,0.0" Theta="0.4502" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="59">
        <Kinematics Position="3.4517,-3.3443" Velocity="0.0,0.0" Theta="0.2443" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="60">
        <Kinematics Position="3.8564,-2.9737" Velocity="0.0,0.0" Theta="-0.0051" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="61">
        <Kinematics Position="4.442,-3.3117" Velocity="0.0,0.0" Theta="0.3595" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="62">
        <Kinematics Position="4.8416,-2.9523" Velocity="0.0,0.0" Theta="0.5473" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="63">
        <Kinematics Position="5.3236,-3.3647" Velocity="0.0,0.0" Theta="0.0797" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="64">
        <Kinematics Position="5.9015,-2.9819" Velocity="0.0,0.0" Theta="0.4549" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="65">
        <Kinematics Position="6.3415,-3.2643" Velocity="0.0,0.0" Theta="0.3195" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="66">
        <Kinematics Position="6.882,-2.9923" Velocity="0.0,0.0" Theta="0.3205" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="67">
        <Kinematics Position="7.3581,-3.3543" Velocity="0.0,0.0" Theta="0.4196" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="68">
        <Kinematics Position="7.7282,-3.0049" Velocity="0.0,0.0" Theta="0.3708" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="69">
        <Kinematics Position="8.3076,-3.3673" Velocity="0.0,0.0" Theta="0.5673" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="70">
        <Kinematics Position="8.7426,-2.966" Velocity="0.0,0.0" Theta="0.2389" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="71">
        <Kinematics Position="9.256,-3.3007" Velocity="0.0,0.0" Theta="0.4734" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="72">
        <Kinematics Position="9.6831,-3.0282" Velocity="0.0,0.0" Theta="0.3396" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="73">
        <Kinematics Position="10.223,-3.3799" Velocity="0.0,0.0" Theta="0.4931" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="74">
        <Kinematics Position="10.7483,-3.0084" Velocity="0.0,0.0" Theta="1.0058" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="75">
        <Kinematics Position="11.1452,-3.2808" Velocity="0.0,0.0" Theta="0.497" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="76">
        <Kinematics Position="11.7564,-3.0179" Velocity="0.0,0.0" Theta="0.7458" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="77">
        <Kinematics Position="0.5155,-2.8009" Velocity="0.0,0.0" Theta="0.2307" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="78">
        <Kinematics Position="0.9867,-2.454" Velocity="0.0,0.0" Theta="-0.1205" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="79">
        <Kinematics Position="1.5356,-2.8208" Velocity="0.0,0.0" Theta="0.0272" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="80">
        <Kinematics Position="1.9473,-2.4311" Velocity="0.0,0.0" Theta="-0.0949" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="81">
        <Kinematics Position="2.3817,-2.7696" Velocity="0.0,0.0" Theta="0.1851" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="82">
        <Kinematics Position="2.8497,-2.434" Velocity="0.0,0.0" Theta="-0.0071" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="83">
        <Kinematics Position="3.3403,-2.7685" Velocity="0.0,0.0" Theta="0.0893" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="84">
        <Kinematics Position="3.9541,-2.4751" Velocity="0.0,0.0" Theta="-0.0191" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="85">
        <Kinematics Position="4.4487,-2.7138" Velocity="0.0,0.0" Theta="0.3422" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="86">
        <Kinematics Position="4.934,-2.5309" Velocity="0.0,0.0" Theta="0.3246" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="87">
        <Kinematics Position="5.2844,-2.8211" Velocity="0.0,0.0" Theta="0.4924" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="88">
        <Kinematics Position="5.8997,-2.4489" Velocity="0.0,0.0" Theta="0.2234" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="89">
        <Kinematics Position="6.3405,-2.7761" Velocity="0.0,0.0" Theta="0.4226" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="90">
        <Kinematics Position="6.8413,-2.5" Velocity="0.0,0.0" Theta="0.4505" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="91">
        <Kinematics Position="7.3339,-2.7579" Velocity="0.0,0.0" Theta="0.6395" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="92">
        <Kinematics Position="7.7875,-2.4237" Velocity="0.0,0.0" Theta="0.117" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="93">
        <Kinematics Position="8.207,-2.7388" Velocity="0.0,0.0" Theta="0.2377" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="94">
        <Kinematics Position="8.7104,-2.4207" Velocity="0.0,0.0" Theta="0.1953" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="95">
        <Kinematics Position="9.233,-2.7088" Velocity="0.0,0.0" Theta="0.2125" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="96">
        <Kinematics Position="9.6813,-2.3956" Velocity="0.0,0.0" Theta="0.4977" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="97">
        <Kinematics Position="10.2679,-2.7545" Velocity="0.0,0.0" Theta="0.5938" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="98">
        <Kinematics Position="10.7565,-2.4539" Velocity="0.0,0.0" Theta="0.2677" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="99">
        <Kinematics Position="11.2175,-2.6845" Velocity="0.0,0.0" Theta="0.3971" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="100">
        <Kinematics Position="11.6086,-2.4164" Velocity="0.0,0.0" Theta="0.6027" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="101">
        <Kinematics Position="0.9718,-1.9212" Velocity="0.0,0.0" Theta="0.0577" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="102">
        <Kinematics Position="1.9811,-1.8619" Velocity="0.0,0.0" Theta="0.1712" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="103">
        <Kinematics Position="2.4823,-2.2184" Velocity="0.0,0.0" Theta="0.1434" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="104">
        <Kinematics Position="3.3848,-2.203" Velocity="0.0,0.0" Theta="0.3389" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="105">
        <Kinematics Position="3.9004,-1.9714" Velocity="0.0,0.0" Theta="0.3374" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="106">
        <Kinematics Position="4.3642,-2.2675" Velocity="0.0,0.0" Theta="-0.0745" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="107">
        <Kinematics Position="4.9064,-1.8517" Velocity="0.0,0.0" Theta="0.3765" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="108">
        <Kinematics Position="5.2949,-2.1567" Velocity="0.0,0.0" Theta="0.136" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="109">
        <Kinematics Position="6.3822,-2.2019" Velocity="0.0,0.0" Theta="0.0669" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="110">
        <Kinematics Position="6.8908,-1.832" Velocity="0.0,0.0" Theta="0.3001" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="111">
        <Kinematics Position="7.3003,-2.1486" Velocity="0.0,0.0" Theta="0.1093" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="112">
        <Kinematics Position="7.8533,-1.9126" Velocity="0.0,0.0" Theta="0.0565" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="113">
        <Kinematics Position="8.3318,-2.157" Velocity="0.0,0.0" Theta="0.2405" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="114">
        <Kinematics Position="8.7261,-1.8654" Velocity="0.0,0.0" Theta="0.4729" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="115">
        <Kinematics Position="9.2682,-2.2207" Velocity="0.0,0.0" Theta="0.0809" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="116">
        <Kinematics Position="9.715,-1.9777" Velocity="0.0,0.0" Theta="0.1732" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="117">
        <Kinematics Position="10.2153,-2.2012" Velocity="0.0,0.0" Theta="0.1409" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="118">
        <Kinematics Position="10.6934,-1.8947" Velocity="0.0,0.0" Theta="0.1948" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="119">
        <Kinematics Position="11.1313,-2.1194" Velocity="0.0,0.0" Theta="0.4294" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="120">
        <Kinematics Position="1.4659,-1.5771" Velocity="0.0,0.0" Theta="-0.0861" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="121">
        <Kinematics Position="2.0278,-1.371" Velocity="0.0,0.0" Theta="0.148" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="122">
        <Kinematics Position="2.3807,-1.6453" Velocity="0.0,0.0" Theta="0.1406" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="123">
        <Kinematics Position="2.9614,-1.3567" Velocity="0.0,0.0" Theta="0.2161" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="124">
        <Kinematics Position="3.4214,-1.6881" Velocity="0.0,0.0" Theta="0.4269" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="125">
        <Kinematics Position="3.9303,-1.3824" Velocity="0.0,0.0" Theta="-0.0293" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="126">
        <Kinematics Position="4.3301,-1.569" Velocity="0.0,0.0" Theta="0.0674" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="127">
        <Kinematics Position="4.8772,-1.3493" Velocity="0.0,0.0" Theta="0.0357" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="128">
        <Kinematics Position="5.4179,-1.6948" Velocity="0.0,0.0" Theta="0.0987" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="129">
        <Kinematics Position="5.8717,-1.3747" Velocity="0.0,0.0" Theta="0.2023" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="130">
        <Kinematics Position="6.274,-1.5995" Velocity="0.0,0.0" Theta="0.2616" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="131">
        <Kinematics Position="6.7909,-1.3744" Velocity="0.0,0.0" Theta="0.0806" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="132">
        <Kinematics Position="7.3715,-1.6764" Velocity="0.0,0.0" Theta="0.4031" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="133">
        <Kinematics Position="7.7883,-1.4239" Velocity="0.0,0.0" Theta="0.1418" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="134">
        <Kinematics Position="8.2184,-1.5657" Velocity="0.0,0.0" Theta="0.1944" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="135">
        <Kinematics Position="8.8063,-1.3376" Velocity="0.0,0.0" Theta="0.0637" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="136">
        <Kinematics Position="9.2011,-1.6184" Velocity="0.0,0.0" Theta="0.3517" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="137">
        <Kinematics Position="9.6537,-1.3124" Velocity="0.0,0.0" Theta="0.3327" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="138">
        <Kinematics Position="10.2543,-1.6041" Velocity="0.0,0.0" Theta="0.2972" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="139">
        <Kinematics Position="10.7238,-1.4158" Velocity="0.0,0.0" Theta="-0.0348" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="140">
        <Kinematics Position="11.1513,-1.6157" Velocity="0.0,0.0" Theta="0.3192" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="141">
        <Kinematics Position="11.6618,-1.2672" Velocity="0.0,0.0" Theta="0.4079" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="142">
        <Kinematics Position="0.5076,-1.0426" Velocity="0.0,0.0" Theta="0.003" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="143">
        <Kinematics Position="0.9153,-0.8153" Velocity="0.0,0.0" Theta="0.0413" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="144">
        <Kinematics Position="1.4957,-1.001" Velocity="0.0,0.0" Theta="0.1482" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="145">
        <Kinematics Position="2.486,-1.0521" Velocity="0.0,0.0" Theta="-0.1922" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="146">
        <Kinematics Position="2.9167,-0.8244" Velocity="0.0,0.0" Theta="0.1846" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="147">
        <Kinematics Position="3.3379,-1.1439" Velocity="0.0,0.0" Theta="-0.1903" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="148">
        <Kinematics Position="3.9066,-0.835" Velocity="0.0,0.0" Theta="0.0862" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="149">
        <Kinematics Position="4.4572,-1.1294" Velocity="0.0,0.0" Theta="0.1882" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="150">
        <Kinematics Position="4.8591,-0.802" Velocity="0.0,0.0" Theta="-0.0001" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="151">
        <Kinematics Position="5.3101,-1.0256" Velocity="0.0,0.0" Theta="0.1704" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="152">
        <Kinematics Position="5.8632,-0.7484" Velocity="0.0,0.0" Theta="0.1516" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="153">
        <Kinematics Position="6.259,-1.0897" Velocity="0.0,0.0" Theta="0.0376" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="154">
        <Kinematics Position="6.8163,-0.7968" Velocity="0.0,0.0" Theta="0.0278" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="155">
        <Kinematics Position="7.2254,-1.1154" Velocity="0.0,0.0" Theta="0.2546" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="156">
        <Kinematics Position="7.8583,-0.8396" Velocity="0.0,0.0" Theta="0.1554" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="157">
        <Kinematics Position="8.3299,-1.0138" Velocity="0.0,0.0" Theta="0.2305" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="158">
        <Kinematics Position="8.7419,-0.7903" Velocity="0.0,0.0" Theta="0.178" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="159">
        <Kinematics Position="9.2985,-1.0366" Velocity="0.0,0.0" Theta="0.0802" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="160">
        <Kinematics Position="9.7872,-0.7433" Velocity="0.0,0.0" Theta="-0.0292" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="161">
        <Kinematics Position="10.2502,-0.999" Velocity="0.0,0.0" Theta="0.0348" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="162">
        <Kinematics Position="10.758,-0.8369" Velocity="0.0,0.0" Theta="-0.0257" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="163">
        <Kinematics Position="11.2325,-1.1328" Velocity="0.0,0.0" Theta="-0.0419" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="164">
        <Kinematics Position="11.6669,-0.8017" Velocity="0.0,0.0" Theta="0.1177" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="165">
        <Kinematics Position="0.4174,-0.5771" Velocity="0.0,0.0" Theta="-0.1012" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="166">
        <Kinematics Position="0.9435,-0.1493" Velocity="0.0,0.0" Theta="0.022" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="167">
        <Kinematics Position="1.8944,-0.2091" Velocity="0.0,0.0" Theta="-0.0189" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="168">
        <Kinematics Position="2.5129,-0.5428" Velocity="0.0,0.0" Theta="0.0985" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="169">
        <Kinematics Position="2.9983,-0.211" Velocity="0.0,0.0" Theta="0.1858" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="170">
        <Kinematics Position="3.4853,-0.4495" Velocity="0.0,0.0" Theta="-0.1097" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="171">
        <Kinematics Position="3.9523,-0.1804" Velocity="0.0,0.0" Theta="-0.0333" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="172">
        <Kinematics Position="4.4015,-0.5273" Velocity="0.0,0.0" Theta="-0.0096" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="173">
        <Kinematics Position="4.8714,-0.2674" Velocity="0.0,0.0" Theta="-0.1059" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="174">
        <Kinematics Position="5.3983,-0.5574" Velocity="0.0,0.0" Theta="-0.1238" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="175">
        <Kinematics Position="5.8525,-0.2173" Velocity="0.0,0.0" Theta="0.0315" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="176">
        <Kinematics Position="6.3544,-0.4619" Velocity="0.0,0.0" Theta="0.09" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="177">
        <Kinematics Position="6.75,-0.2029" Velocity="0.0,0.0" Theta="-0.0184" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="178">
        <Kinematics Position="7.2858,-0.4855" Velocity="0.0,0.0" Theta="0.1434" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="179">
        <Kinematics Position="7.8177,-0.2093" Velocity="0.0,0.0" Theta="0.074" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="180">
        <Kinematics Position="8.3106,-0.5008" Velocity="0.0,0.0" Theta="0.2213" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="181">
        <Kinematics Position="8.7534,-0.2576" Velocity="0.0,0.0" Theta="0.0447" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="182">
        <Kinematics Position="9.2022,-0.4724" Velocity="0.0,0.0" Theta="0.0979" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="183">
        <Kinematics Position="9.7643,-0.2724" Velocity="0.0,0.0" Theta="0.2156" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="184">
        <Kinematics Position="10.2956,-0.4763" Velocity="0.0,0.0" Theta="0.0265" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="185">
        <Kinematics Position="10.7108,-0.1679" Velocity="0.0,0.0" Theta="0.1043" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="186">
        <Kinematics Position="11.1902,-0.5079" Velocity="0.0,0.0" Theta="0.2666" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="187">
        <Kinematics Position="11.6398,-0.2788" Velocity="0.0,0.0" Theta="0.2075" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="188">
        <Kinematics Position="0.5164,0.0366" Velocity="0.0,0.0" Theta="0.1223" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="189">
        <Kinematics Position="0.988,0.3535" Velocity="0.0,0.0" Theta="0.0709" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="190">
        <Kinematics Position="1.5314,0.0397" Velocity="0.0,0.0" Theta="-0.0452" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="191">
        <Kinematics Position="1.8931,0.3998" Velocity="0.0,0.0" Theta="0.1183" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="192">
        <Kinematics Position="2.494,0.043" Velocity="0.0,0.0" Theta="-0.0823" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="193">
        <Kinematics Position="2.8716,0.3608" Velocity="0.0,0.0" Theta="-0.0916" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="194">
        <Kinematics Position="3.4538,0.0751" Velocity="0.0,0.0" Theta="-0.0381" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="195">
        <Kinematics Position="3.8278,0.3005" Velocity="0.0,0.0" Theta="0.0439" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="196">
        <Kinematics Position="4.821,0.27" Velocity="0.0,0.0" Theta="0.2161" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="197">
        <Kinematics Position="5.77,0.383" Velocity="0.0,0.0" Theta="0.1588" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="198">
        <Kinematics Position="6.7798,0.3027" Velocity="0.0,0.0" Theta="0.1565" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="199">
        <Kinematics Position="7.2772,0.0703" Velocity="0.0,0.0" Theta="0.0952" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="200">
        <Kinematics Position="8.302,0.0779" Velocity="0.0,0.0" Theta="0.007" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="201">
        <Kinematics Position="8.7689,0.3205" Velocity="0.0,0.0" Theta="-0.1777" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="202">
        <Kinematics Position="9.2661,0.0727" Velocity="0.0,0.0" Theta="-0.0991" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="203">
        <Kinematics Position="9.7068,0.3069" Velocity="0.0,0.0" Theta="-0.032" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="204">
        <Kinematics Position="10.2266,0.076" Velocity="0.0,0.0" Theta="0.2417" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="205">
        <Kinematics Position="10.7237,0.3198" Velocity="0.0,0.0" Theta="0.0199" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="206">
        <Kinematics Position="11.203,0.1365" Velocity="0.0,0.0" Theta="0.0242" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="207">
        <Kinematics Position="11.6673,0.3943" Velocity="0.0,0.0" Theta="-0.0153" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="208">
        <Kinematics Position="0.5591,0.5812" Velocity="0.0,0.0" Theta="-0.2399" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="209">
        <Kinematics Position="0.8952,0.8979" Velocity="0.0,0.0" Theta="-0.1604" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="210">
        <Kinematics Position="2.0117,0.9752" Velocity="0.0,0.0" Theta="0.0053" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="211">
        <Kinematics Position="2.4507,0.6222" Velocity="0.0,0.0" Theta="0.1059" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="212">
        <Kinematics Position="2.9743,0.9253" Velocity="0.0,0.0" Theta="-0.1627" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="213">
        <Kinematics Position="3.3668,0.6689" Velocity="0.0,0.0" Theta="0.0294" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="214">
        <Kinematics Position="3.8839,0.9449" Velocity="0.0,0.0" Theta="-0.3635" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="215">
        <Kinematics Position="4.3804,0.5685" Velocity="0.0,0.0" Theta="0.0246" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="216">
        <Kinematics Position="4.8338,0.9127" Velocity="0.0,0.0" Theta="0.1288" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="217">
        <Kinematics Position="5.2956,0.541" Velocity="0.0,0.0" Theta="-0.083" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="218">
        <Kinematics Position="5.8293,0.9431" Velocity="0.0,0.0" Theta="-0.1895" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="219">
        <Kinematics Position="6.345,0.5913" Velocity="0.0,0.0" Theta="0.3368" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="220">
        <Kinematics Position="6.8483,0.8981" Velocity="0.0,0.0" Theta="-0.096" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="221">
        <Kinematics Position="7.3806,0.6644" Velocity="0.0,0.0" Theta="0.1259" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="222">
        <Kinematics Position="7.8398,0.8617" Velocity="0.0,0.0" Theta="-0.2094" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="223">
        <Kinematics Position="8.2106,0.5783" Velocity="0.0,0.0" Theta="-0.2623" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="224">
        <Kinematics Position="8.7485,0.9026" Velocity="0.0,0.0" Theta="-0.3623" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="225">
        <Kinematics Position="9.1966,0.665" Velocity="0.0,0.0" Theta="0.0443" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="226">
        <Kinematics Position="9.7923,0.8709" Velocity="0.0,0.0" Theta="-0.4" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="227">
        <Kinematics Position="10.2205,0.635" Velocity="0.0,0.0" Theta="-0.419" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="228">
        <Kinematics Position="10.7418,0.8436" Velocity="0.0,0.0" Theta="-0.2675" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="229">
        <Kinematics Position="11.1576,0.6443" Velocity="0.0,0.0" Theta="-0.2102" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="230">
        <Kinematics Position="11.6943,0.9492" Velocity="0.0,0.0" Theta="-0.2948" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="231">
        <Kinematics Position="0.4563,1.1381" Velocity="0.0,0.0" Theta="-0.2615" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="232">
        <Kinematics Position="0.9986,1.4244" Velocity="0.0,0.0" Theta="-0.219" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="233">
        <Kinematics Position="1.5194,1.1445" Velocity="0.0,0.0" Theta="-0.0731" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="234">
        <Kinematics Position="1.9754,1.4736" Velocity="0.0,0.0" Theta="-0.3984" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="235">
        <Kinematics Position="2.4547,1.2456" Velocity="0.0,0.0" Theta="-0.0805" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="236">
        <Kinematics Position="2.8671,1.4058" Velocity="0.0,0.0" Theta="-0.0199" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="237">
        <Kinematics Position="3.3455,1.1315" Velocity="0.0,0.0" Theta="0.114" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="238">
        <Kinematics Position="4.43,1.1043" Velocity="0.0,0.0" Theta="-0.0311" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="239">
        <Kinematics Position="4.8465,1.4582" Velocity="0.0,0.0" Theta="0.0376" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="240">
        <Kinematics Position="5.3075,1.1583" Velocity="0.0,0.0" Theta="-0.068" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="241">
        <Kinematics Position="5.7951,1.4272" Velocity="0.0,0.0" Theta="0.0782" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="242">
        <Kinematics Position="6.3957,1.1682" Velocity="0.0,0.0" Theta="-0.1085" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="243">
        <Kinematics Position="6.7947,1.4805" Velocity="0.0,0.0" Theta="0.1446" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="244">
        <Kinematics Position="7.3263,1.2075" Velocity="0.0,0.0" Theta="-0.0567" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="245">
        <Kinematics Position="7.7191,1.4758" Velocity="0.0,0.0" Theta="-0.271" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="246">
        <Kinematics Position="8.3111,1.2294" Velocity="0.0,0.0" Theta="-0.1417" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="247">
        <Kinematics Position="8.7738,1.4027" Velocity="0.0,0.0" Theta="-0.4669" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="248">
        <Kinematics Position="9.1787,1.1529" Velocity="0.0,0.0" Theta="0.0013" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="249">
        <Kinematics Position="9.8018,1.4581" Velocity="0.0,0.0" Theta="-0.2915" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="250">
        <Kinematics Position="10.2832,1.1751" Velocity="0.0,0.0" Theta="-0.0366" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="251">
        <Kinematics Position="10.7471,1.4601" Velocity="0.0,0.0" Theta="0.0334" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="252">
        <Kinematics Position="11.2251,1.1694" Velocity="0.0,0.0" Theta="-0.2676" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="253">
        <Kinematics Position="11.7381,1.4392" Velocity="0.0,0.0" Theta="-0.3646" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="254">
        <Kinematics Position="0.5223,1.7434" Velocity="0.0,0.0" Theta="-0.1456" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="255">
        <Kinematics Position="1.0045,2.0384" Velocity="0.0,0.0" Theta="-0.0837" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="256">
        <Kinematics Position="1.3975,1.7203" Velocity="0.0,0.0" Theta="0.2203" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="257">
        <Kinematics Position="2.4211,1.7238" Velocity="0.0,0.0" Theta="0.0616" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="258">
        <Kinematics Position="3.4271,1.7236" Velocity="0.0,0.0" Theta="-0.1056" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="259">
        <Kinematics Position="3.9274,1.9808" Velocity="0.0,0.0" Theta="-0.0105" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="260">
        <Kinematics Position="4.3226,1.7838" Velocity="0.0,0.0" Theta="-0.4669" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="261">
        <Kinematics Position="4.8941,2.013" Velocity="0.0,0.0" Theta="-0.169" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="262">
        <Kinematics Position="5.2946,1.77" Velocity="0.0,0.0" Theta="-0.5962" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="263">
        <Kinematics Position="5.8804,1.97" Velocity="0.0,0.0" Theta="-0.0334" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="264">
        <Kinematics Position="6.3572,1.7201" Velocity="0.0,0.0" Theta="-0.5113" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="265">
        <Kinematics Position="6.8803,2.0651" Velocity="0.0,0.0" Theta="-0.153" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="266">
        <Kinematics Position="7.2631,1.8144" Velocity="0.0,0.0" Theta="-0.3522" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="267">
        <Kinematics Position="7.7094,1.9734" Velocity="0.0,0.0" Theta="0.1358" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="268">
        <Kinematics Position="8.2311,1.781" Velocity="0.0,0.0" Theta="-0.43" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="269">
        <Kinematics Position="9.2011,1.785" Velocity="0.0,0.0" Theta="-0.3255" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="270">
        <Kinematics Position="9.6706,1.9835" Velocity="0.0,0.0" Theta="-0.0741" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="271">
        <Kinematics Position="10.2688,1.7355" Velocity="0.0,0.0" Theta="-0.2538" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="272">
        <Kinematics Position="10.7668,2.0409" Velocity="0.0,0.0" Theta="-0.376" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="273">
        <Kinematics Position="11.2392,1.6929" Velocity="0.0,0.0" Theta="-0.4127" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="274">
        <Kinematics Position="11.6492,2.0044" Velocity="0.0,0.0" Theta="-0.4658" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="275">
        <Kinematics Position="0.5354,2.2705" Velocity="0.0,0.0" Theta="-0.2691" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="276">
        <Kinematics Position="1.0311,2.6492" Velocity="0.0,0.0" Theta="-0.2059" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="277">
        <Kinematics Position="1.3929,2.2712" Velocity="0.0,0.0" Theta="-0.1715" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="278">
        <Kinematics Position="1.9138,2.5702" Velocity="0.0,0.0" Theta="-0.0773" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="279">
        <Kinematics Position="2.5101,2.236" Velocity="0.0,0.0" Theta="-0.1583" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="280">
        <Kinematics Position="2.966,2.5823" Velocity="0.0,0.0" Theta="-0.0762" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="281">
        <Kinematics Position="3.3472,2.2837" Velocity="0.0,0.0" Theta="-0.4088" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="282">
        <Kinematics Position="3.8744,2.5448" Velocity="0.0,0.0" Theta="-0.0039" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="283">
        <Kinematics Position="4.3469,2.2924" Velocity="0.0,0.0" Theta="-0.134" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="284">
        <Kinematics Position="5.4263,2.2293" Velocity="0.0,0.0" Theta="0.0281" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="285">
        <Kinematics Position="5.7697,2.5098" Velocity="0.0,0.0" Theta="-0.1726" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="286">
        <Kinematics Position="6.3534,2.26" Velocity="0.0,0.0" Theta="-0.2575" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="287">
        <Kinematics Position="6.8255,2.6341" Velocity="0.0,0.0" Theta="-0.2736" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="288">
        <Kinematics Position="7.2725,2.2642" Velocity="0.0,0.0" Theta="-0.4416" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="289">
        <Kinematics Position="7.8228,2.5824" Velocity="0.0,0.0" Theta="-0.3584" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="290">
        <Kinematics Position="8.2161,2.2386" Velocity="0.0,0.0" Theta="-0.2702" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="291">
        <Kinematics Position="8.7978,2.6446" Velocity="0.0,0.0" Theta="-0.3556" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="292">
        <Kinematics Position="9.3092,2.307" Velocity="0.0,0.0" Theta="-0.6022" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="293">
        <Kinematics Position="9.6765,2.5419" Velocity="0.0,0.0" Theta="-0.3379" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="294">
        <Kinematics Position="10.2117,2.3623" Velocity="0.0,0.0" Theta="-0.5706" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="295">
        <Kinematics Position="11.2338,2.2949" Velocity="0.0,0.0" Theta="-0.5257" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="296">
        <Kinematics Position="11.7571,2.5747" Velocity="0.0,0.0" Theta="-0.4749" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="297">
        <Kinematics Position="0.5229,2.8508" Velocity="0.0,0.0" Theta="-0.294" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="298">
        <Kinematics Position="0.974,3.0994" Velocity="0.0,0.0" Theta="-0.229" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="299">
        <Kinematics Position="1.5303,2.8186" Velocity="0.0,0.0" Theta="-0.2651" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="300">
        <Kinematics Position="1.9573,3.1639" Velocity="0.0,0.0" Theta="-0.1485" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="301">
        <Kinematics Position="2.9739,3.152" Velocity="0.0,0.0" Theta="-0.4194" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="302">
        <Kinematics Position="3.4809,2.9023" Velocity="0.0,0.0" Theta="-0.4696" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="303">
        <Kinematics Position="3.9604,3.2197" Velocity="0.0,0.0" Theta="-0.5832" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="304">
        <Kinematics Position="4.4292,2.8061" Velocity="0.0,0.0" Theta="0.0782" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="305">
        <Kinematics Position="5.3164,2.8486" Velocity="0.0,0.0" Theta="-0.1711" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="306">
        <Kinematics Position="5.7872,3.1906" Velocity="0.0,0.0" Theta="-0.0747" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="307">
        <Kinematics Position="6.3839,2.8078" Velocity="0.0,0.0" Theta="-0.3549" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="308">
        <Kinematics Position="6.8159,3.1311" Velocity="0.0,0.0" Theta="-0.1777" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="309">
        <Kinematics Position="7.3467,2.8615" Velocity="0.0,0.0" Theta="-0.4043" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="310">
        <Kinematics Position="7.8237,3.1588" Velocity="0.0,0.0" Theta="-0.5798" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="311">
        <Kinematics Position="8.3503,2.8542" Velocity="0.0,0.0" Theta="-0.2528" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="312">
        <Kinematics Position="8.8384,3.1345" Velocity="0.0,0.0" Theta="-0.484" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="313">
        <Kinematics Position="9.1947,2.9129" Velocity="0.0,0.0" Theta="-0.3938" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="314">
        <Kinematics Position="9.6957,3.1588" Velocity="0.0,0.0" Theta="-0.4355" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="315">
        <Kinematics Position="10.2428,2.8186" Velocity="0.0,0.0" Theta="-0.4034" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="316">
        <Kinematics Position="10.6331,3.216" Velocity="0.0,0.0" Theta="-0.623" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="317">
        <Kinematics Position="11.2437,2.8063" Velocity="0.0,0.0" Theta="-0.9293" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="318">
        <Kinematics Position="11.7353,3.109" Velocity="0.0,0.0" Theta="-0.8685" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="319">
        <Kinematics Position="0.5292,3.4851" Velocity="0.0,0.0" Theta="-0.1439" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="320">
        <Kinematics Position="0.9153,3.7501" Velocity="0.0,0.0" Theta="0.0404" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="321">
        <Kinematics Position="1.4559,3.4009" Velocity="0.0,0.0" Theta="-0.2429" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="322">
        <Kinematics Position="1.9853,3.7659" Velocity="0.0,0.0" Theta="-0.0648" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="323">
        <Kinematics Position="2.4052,3.3732" Velocity="0.0,0.0" Theta="-0.6086" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="324">
        <Kinematics Position="3.0074,3.7437" Velocity="0.0,0.0" Theta="-0.0747" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="325">
        <Kinematics Position="3.373,3.48" Velocity="0.0,0.0" Theta="-0.4498" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="326">
        <Kinematics Position="3.8272,3.7768" Velocity="0.0,0.0" Theta="-0.4649" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="327">
        <Kinematics Position="4.4247,3.38" Velocity="0.0,0.0" Theta="-0.3412" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="328">
        <Kinematics Position="4.8337,3.7255" Velocity="0.0,0.0" Theta="-0.2915" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="329">
        <Kinematics Position="5.33,3.4673" Velocity="0.0,0.0" Theta="-0.5082" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="330">
        <Kinematics Position="5.8549,3.6626" Velocity="0.0,0.0" Theta="-0.2135" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="331">
        <Kinematics Position="6.3444,3.3504" Velocity="0.0,0.0" Theta="-0.5671" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="332">
        <Kinematics Position="6.7503,3.6552" Velocity="0.0,0.0" Theta="-0.3753" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="333">
        <Kinematics Position="7.276,3.3501" Velocity="0.0,0.0" Theta="-0.5194" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="334">
        <Kinematics Position="7.8559,3.6678" Velocity="0.0,0.0" Theta="-0.4154" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="335">
        <Kinematics Position="8.2358,3.4089" Velocity="0.0,0.0" Theta="-0.7414" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="336">
        <Kinematics Position="8.8308,3.686" Velocity="0.0,0.0" Theta="-0.6518" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="337">
        <Kinematics Position="9.2349,3.3965" Velocity="0.0,0.0" Theta="-0.6841" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="338">
        <Kinematics Position="9.8097,3.6881" Velocity="0.0,0.0" Theta="-0.4386" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="339">
        <Kinematics Position="10.1518,3.4547" Velocity="0.0,0.0" Theta="-0.9095" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="340">
        <Kinematics Position="10.7385,3.6989" Velocity="0.0,0.0" Theta="-0.4048" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="341">
        <Kinematics Position="11.1456,3.4144" Velocity="0.0,0.0" Theta="-0.742" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="342">
        <Kinematics Position="11.6691,3.7902" Velocity="0.0,0.0" Theta="-0.7516" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="343">
        <Kinematics Position="0.438,4.0214" Velocity="0.0,0.0" Theta="-0.643" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="344">
        <Kinematics Position="1.0161,4.2032" Velocity="0.0,0.0" Theta="-0.402" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="345">
        <Kinematics Position="1.4412,3.9629" Velocity="0.0,0.0" Theta="-0.1491" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="346">
        <Kinematics Position="1.969,4.2756" Velocity="0.0,0.0" Theta="-0.0904" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="347">
        <Kinematics Position="2.3823,3.986" Velocity="0.0,0.0" Theta="-0.4436" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="348">
        <Kinematics Position="2.9922,4.2304" Velocity="0.0,0.0" Theta="-0.1691" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="349">
        <Kinematics Position="3.3862,3.9641" Velocity="0.0,0.0" Theta="-0.29" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="350">
        <Kinematics Position="3.8784,4.3316" Velocity="0.0,0.0" Theta="-0.2605" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="351">
        <Kinematics Position="4.3702,4.053" Velocity="0.0,0.0" Theta="-0.3811" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="352">
        <Kinematics Position="4.879,4.2597" Velocity="0.0,0.0" Theta="-0.1542" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="353">
        <Kinematics Position="5.3133,4.0433" Velocity="0.0,0.0" Theta="-0.634" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="354">
        <Kinematics Position="5.8633,4.2253" Velocity="0.0,0.0" Theta="-0.3169" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="355">
        <Kinematics Position="6.8794,4.2562" Velocity="0.0,0.0" Theta="-0.228" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="356">
        <Kinematics Position="7.3516,4.0549" Velocity="0.0,0.0" Theta="-0.3464" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="357">
        <Kinematics Position="7.742,4.1962" Velocity="0.0,0.0" Theta="-0.5388" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="358">
        <Kinematics Position="8.2211,4.0351" Velocity="0.0,0.0" Theta="-0.4286" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="359">
        <Kinematics Position="8.681,4.2823" Velocity="0.0,0.0" Theta="-0.5215" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="360">
        <Kinematics Position="9.1961,4.0341" Velocity="0.0,0.0" Theta="-0.6106" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="361">
        <Kinematics Position="9.7293,4.2798" Velocity="0.0,0.0" Theta="-0.4777" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="362">
        <Kinematics Position="10.1858,3.9839" Velocity="0.0,0.0" Theta="-0.4419" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="363">
        <Kinematics Position="10.6322,4.322" Velocity="0.0,0.0" Theta="-0.9302" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="364">
        <Kinematics Position="11.2583,4.0318" Velocity="0.0,0.0" Theta="-0.4813" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="365">
        <Kinematics Position="11.6782,4.3275" Velocity="0.0,0.0" Theta="-0.8396" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="366">
        <Kinematics Position="1.0319,4.7529" Velocity="0.0,0.0" Theta="-0.343" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="367">
        <Kinematics Position="1.4821,4.5206" Velocity="0.0,0.0" Theta="-0.173" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="368">
        <Kinematics Position="1.9598,4.7505" Velocity="0.0,0.0" Theta="-0.4814" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="369">
        <Kinematics Position="2.3869,4.5732" Velocity="0.0,0.0" Theta="-0.2653" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="370">
        <Kinematics Position="2.92,4.6954" Velocity="0.0,0.0" Theta="-0.4305" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="371">
        <Kinematics Position="3.4696,4.6147" Velocity="0.0,0.0" Theta="-0.3715" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="372">
        <Kinematics Position="4.3724,4.6016" Velocity="0.0,0.0" Theta="-0.334" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="373">
        <Kinematics Position="5.3118,4.4758" Velocity="0.0,0.0" Theta="-0.4108" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="374">
        <Kinematics Position="6.3904,4.6111" Velocity="0.0,0.0" Theta="-0.5178" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="375">
        <Kinematics Position="7.3342,4.5867" Velocity="0.0,0.0" Theta="-0.331" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="376">
        <Kinematics Position="8.2854,4.5554" Velocity="0.0,0.0" Theta="-0.4771" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="377">
        <Kinematics Position="9.2245,4.6082" Velocity="0.0,0.0" Theta="-0.5585" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="378">
        <Kinematics Position="9.7334,4.7666" Velocity="0.0,0.0" Theta="-0.558" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="379">
        <Kinematics Position="11.1405,4.5488" Velocity="0.0,0.0" Theta="-1.12" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
</Agents>
