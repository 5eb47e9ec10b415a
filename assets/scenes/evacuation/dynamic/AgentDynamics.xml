<?xml version="1.0" encoding="utf-8"?>
<Agents>
    <Agent Id="0">
        <Kinematics Position="1.272,0.3598" Velocity="0.0,0.0" Theta="2.5803" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="1">
        <Kinematics Position="2.7039,0.2113" Velocity="0.0,0.0" Theta="2.5569" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="2">
        <Kinematics Position="3.9641,0.4968" Velocity="0.0,0.0" Theta="2.768" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="3">
        <Kinematics Position="5.2333,0.3522" Velocity="0.0,0.0" Theta="2.6724" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="4">
        <Kinematics Position="6.8072,0.3062" Velocity="0.0,0.0" Theta="3.0694" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="5">
        <Kinematics Position="8.2291,0.4729" Velocity="0.0,0.0" Theta="2.6963" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="6">
        <Kinematics Position="9.2712,0.5649" Velocity="0.0,0.0" Theta="3.0355" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="7">
        <Kinematics Position="10.7875,0.4924" Velocity="0.0,0.0" Theta="0.5451" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="8">
        <Kinematics Position="11.9111,0.3993" Velocity="0.0,0.0" Theta="0.6425" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="9">
        <Kinematics Position="13.4795,0.5209" Velocity="0.0,0.0" Theta="0.518" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="10">
        <Kinematics Position="14.8967,0.3922" Velocity="0.0,0.0" Theta="0.966" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="11">
        <Kinematics Position="15.9797,0.5085" Velocity="0.0,0.0" Theta="1.0685" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="12">
        <Kinematics Position="17.3387,0.502" Velocity="0.0,0.0" Theta="1.1452" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="13">
        <Kinematics Position="0.8046,0.9118" Velocity="0.0,0.0" Theta="2.6323" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="14">
        <Kinematics Position="1.4839,1.1533" Velocity="0.0,0.0" Theta="2.7234" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="15">
        <Kinematics Position="1.9292,0.5913" Velocity="0.0,0.0" Theta="2.7595" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="16">
        <Kinematics Position="2.74,1.2463" Velocity="0.0,0.0" Theta="2.7461" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="17">
        <Kinematics Position="3.4825,0.6944" Velocity="0.0,0.0" Theta="2.8925" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="18">
        <Kinematics Position="3.9211,1.2161" Velocity="0.0,0.0" Theta="2.9799" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="19">
        <Kinematics Position="4.8137,0.9502" Velocity="0.0,0.0" Theta="2.6982" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="20">
        <Kinematics Position="5.2395,1.1571" Velocity="0.0,0.0" Theta="2.5582" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="21">
        <Kinematics Position="6.19,0.7472" Velocity="0.0,0.0" Theta="2.9067" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="22">
        <Kinematics Position="6.7468,0.9854" Velocity="0.0,0.0" Theta="2.941" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="23">
        <Kinematics Position="7.4496,0.9334" Velocity="0.0,0.0" Theta="3.1556" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="24">
        <Kinematics Position="8.1785,1.3084" Velocity="0.0,0.0" Theta="3.0308" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="25">
        <Kinematics Position="8.7874,0.6807" Velocity="0.0,0.0" Theta="2.896" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="26">
        <Kinematics Position="9.4993,1.0556" Velocity="0.0,0.0" Theta="0.2051" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="27">
        <Kinematics Position="10.1942,0.6121" Velocity="0.0,0.0" Theta="0.4596" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="28">
        <Kinematics Position="10.8633,1.0379" Velocity="0.0,0.0" Theta="0.3778" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="29">
        <Kinematics Position="11.3657,0.7074" Velocity="0.0,0.0" Theta="0.3539" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="30">
        <Kinematics Position="12.1556,1.0432" Velocity="0.0,0.0" Theta="0.5126" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="31">
        <Kinematics Position="12.7162,0.5908" Velocity="0.0,0.0" Theta="0.7679" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="32">
        <Kinematics Position="13.3374,1.1342" Velocity="0.0,0.0" Theta="0.6116" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="33">
        <Kinematics Position="13.9499,0.8262" Velocity="0.0,0.0" Theta="0.5209" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="34">
        <Kinematics Position="14.7243,1.2483" Velocity="0.0,0.0" Theta="0.7512" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="35">
        <Kinematics Position="15.4982,0.7504" Velocity="0.0,0.0" Theta="0.6759" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="36">
        <Kinematics Position="16.8995,0.7168" Velocity="0.0,0.0" Theta="0.7967" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="37">
        <Kinematics Position="17.4708,1.0499" Velocity="0.0,0.0" Theta="1.1716" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="38">
        <Kinematics Position="0.5801,1.3913" Velocity="0.0,0.0" Theta="2.6149" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="39">
        <Kinematics Position="1.2518,2.0377" Velocity="0.0,0.0" Theta="3.1558" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="40">
        <Kinematics Position="2.0882,1.4121" Velocity="0.0,0.0" Theta="2.912" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="41">
        <Kinematics Position="2.6389,1.9093" Velocity="0.0,0.0" Theta="2.8869" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="42">
        <Kinematics Position="3.4185,1.5349" Velocity="0.0,0.0" Theta="2.9899" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="43">
        <Kinematics Position="4.7842,1.5008" Velocity="0.0,0.0" Theta="3.1842" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="44">
        <Kinematics Position="5.3512,1.8894" Velocity="0.0,0.0" Theta="3.0275" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="45">
        <Kinematics Position="5.8955,1.4401" Velocity="0.0,0.0" Theta="2.8447" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="46">
        <Kinematics Position="6.6321,1.8693" Velocity="0.0,0.0" Theta="2.9673" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="47">
        <Kinematics Position="7.3144,1.5802" Velocity="0.0,0.0" Theta="2.9185" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="48">
        <Kinematics Position="8.2329,2.0421" Velocity="0.0,0.0" Theta="2.9186" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="49">
        <Kinematics Position="8.8364,1.6487" Velocity="0.0,0.0" Theta="2.8675" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="50">
        <Kinematics Position="9.4349,2.0957" Velocity="0.0,0.0" Theta="1.8706" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="51">
        <Kinematics Position="10.141,1.5515" Velocity="0.0,0.0" Theta="0.5563" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="52">
        <Kinematics Position="10.5825,1.9347" Velocity="0.0,0.0" Theta="0.3166" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="53">
        <Kinematics Position="11.3048,1.4136" Velocity="0.0,0.0" Theta="0.5686" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="54">
        <Kinematics Position="12.0861,2.046" Velocity="0.0,0.0" Theta="0.5597" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="55">
        <Kinematics Position="12.6782,1.6522" Velocity="0.0,0.0" Theta="0.7509" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="56">
        <Kinematics Position="13.4361,1.8073" Velocity="0.0,0.0" Theta="0.5013" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="57">
        <Kinematics Position="14.2723,1.5145" Velocity="0.0,0.0" Theta="0.5766" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="58">
        <Kinematics Position="14.6923,2.0692" Velocity="0.0,0.0" Theta="0.6592" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="59">
        <Kinematics Position="15.2996,1.639" Velocity="0.0,0.0" Theta="0.7292" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="60">
        <Kinematics Position="15.9947,1.8987" Velocity="0.0,0.0" Theta="0.8098" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="61">
        <Kinematics Position="16.6825,1.6794" Velocity="0.0,0.0" Theta="1.0888" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="62">
        <Kinematics Position="17.4132,2.1171" Velocity="0.0,0.0" Theta="0.9019" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="63">
        <Kinematics Position="0.6794,2.2549" Velocity="0.0,0.0" Theta="3.0735" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="64">
        <Kinematics Position="1.3035,2.8796" Velocity="0.0,0.0" Theta="-3.1651" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="65">
        <Kinematics Position="1.9019,2.5098" Velocity="0.0,0.0" Theta="-3.1628" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="66">
        <Kinematics Position="2.7822,2.6616" Velocity="0.0,0.0" Theta="-3.2069" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="67">
        <Kinematics Position="3.4097,2.2819" Velocity="0.0,0.0" Theta="2.9857" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="68">
        <Kinematics Position="3.9835,2.7156" Velocity="0.0,0.0" Theta="-3.137" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="69">
        <Kinematics Position="4.5179,2.3242" Velocity="0.0,0.0" Theta="3.0466" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="70">
        <Kinematics Position="5.5475,2.6337" Velocity="0.0,0.0" Theta="-3.0675" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="71">
        <Kinematics Position="6.135,2.3051" Velocity="0.0,0.0" Theta="3.2375" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="72">
        <Kinematics Position="6.6042,2.8662" Velocity="0.0,0.0" Theta="-3.3216" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="73">
        <Kinematics Position="7.2033,2.2529" Velocity="0.0,0.0" Theta="3.2645" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="74">
        <Kinematics Position="8.2431,2.625" Velocity="0.0,0.0" Theta="1.366" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="75">
        <Kinematics Position="8.8582,2.3663" Velocity="0.0,0.0" Theta="1.7947" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="76">
        <Kinematics Position="9.5134,2.7631" Velocity="0.0,0.0" Theta="1.9376" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="77">
        <Kinematics Position="10.0183,2.4245" Velocity="0.0,0.0" Theta="0.2085" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="78">
        <Kinematics Position="10.5635,2.6942" Velocity="0.0,0.0" Theta="0.2621" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="79">
        <Kinematics Position="11.3644,2.318" Velocity="0.0,0.0" Theta="0.2454" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="80">
        <Kinematics Position="11.9441,2.6101" Velocity="0.0,0.0" Theta="0.4888" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="81">
        <Kinematics Position="12.7784,2.2845" Velocity="0.0,0.0" Theta="-0.0437" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="82">
        <Kinematics Position="14.2334,2.4138" Velocity="0.0,0.0" Theta="0.3644" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="83">
        <Kinematics Position="14.8073,2.6345" Velocity="0.0,0.0" Theta="0.2348" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="84">
        <Kinematics Position="15.5465,2.2333" Velocity="0.0,0.0" Theta="0.6889" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="85">
        <Kinematics Position="15.9524,2.8879" Velocity="0.0,0.0" Theta="0.7974" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="86">
        <Kinematics Position="16.7981,2.4294" Velocity="0.0,0.0" Theta="0.9838" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="87">
        <Kinematics Position="17.4654,2.7561" Velocity="0.0,0.0" Theta="0.9767" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="88">
        <Kinematics Position="0.7369,3.1283" Velocity="0.0,0.0" Theta="-2.8569" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="89">
        <Kinematics Position="1.2145,3.659" Velocity="0.0,0.0" Theta="-2.8838" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="90">
        <Kinematics Position="1.8843,3.1057" Velocity="0.0,0.0" Theta="-2.7937" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="91">
        <Kinematics Position="2.5517,3.571" Velocity="0.0,0.0" Theta="-2.8041" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="92">
        <Kinematics Position="3.2727,2.9645" Velocity="0.0,0.0" Theta="-3.176" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="93">
        <Kinematics Position="3.8576,3.3674" Velocity="0.0,0.0" Theta="-3.1801" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="94">
        <Kinematics Position="5.3522,3.661" Velocity="0.0,0.0" Theta="-3.0739" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="95">
        <Kinematics Position="6.2123,3.2131" Velocity="0.0,0.0" Theta="-2.89" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="96">
        <Kinematics Position="6.7776,3.6189" Velocity="0.0,0.0" Theta="1.7325" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="97">
        <Kinematics Position="7.5492,2.9227" Velocity="0.0,0.0" Theta="1.8723" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="98">
        <Kinematics Position="7.9126,3.437" Velocity="0.0,0.0" Theta="1.5583" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="99">
        <Kinematics Position="9.3086,3.401" Velocity="0.0,0.0" Theta="1.7734" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="100">
        <Kinematics Position="9.9904,2.9509" Velocity="0.0,0.0" Theta="2.0909" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="101">
        <Kinematics Position="10.8316,3.5459" Velocity="0.0,0.0" Theta="0.2487" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="102">
        <Kinematics Position="11.4525,2.927" Velocity="0.0,0.0" Theta="0.4153" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="103">
        <Kinematics Position="12.0574,3.5589" Velocity="0.0,0.0" Theta="0.049" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="104">
        <Kinematics Position="12.6262,3.0589" Velocity="0.0,0.0" Theta="0.2747" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="105">
        <Kinematics Position="13.9914,3.0698" Velocity="0.0,0.0" Theta="0.397" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="106">
        <Kinematics Position="14.7553,3.6337" Velocity="0.0,0.0" Theta="0.3045" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="107">
        <Kinematics Position="15.3717,2.9223" Velocity="0.0,0.0" Theta="0.47" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="108">
        <Kinematics Position="16.2342,3.325" Velocity="0.0,0.0" Theta="0.3092" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="109">
        <Kinematics Position="16.6304,3.2756" Velocity="0.0,0.0" Theta="0.8641" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="110">
        <Kinematics Position="17.5495,3.4286" Velocity="0.0,0.0" Theta="0.7775" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="111">
        <Kinematics Position="0.611,4.0175" Velocity="0.0,0.0" Theta="-2.7883" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="112">
        <Kinematics Position="1.3122,4.1078" Velocity="0.0,0.0" Theta="-2.496" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="113">
        <Kinematics Position="2.1741,3.9229" Velocity="0.0,0.0" Theta="-2.7829" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="114">
        <Kinematics Position="2.5415,4.1195" Velocity="0.0,0.0" Theta="-2.6722" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="115">
        <Kinematics Position="3.3438,3.724" Velocity="0.0,0.0" Theta="-2.9334" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="116">
        <Kinematics Position="4.0774,4.3083" Velocity="0.0,0.0" Theta="-2.9567" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="117">
        <Kinematics Position="4.5237,3.9924" Velocity="0.0,0.0" Theta="-3.0202" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="118">
        <Kinematics Position="5.4782,4.4204" Velocity="0.0,0.0" Theta="-2.8285" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="119">
        <Kinematics Position="6.1058,3.9494" Velocity="0.0,0.0" Theta="-2.8409" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="120">
        <Kinematics Position="6.5871,4.086" Velocity="0.0,0.0" Theta="1.5956" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="121">
        <Kinematics Position="7.2216,4.0513" Velocity="0.0,0.0" Theta="1.6971" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="122">
        <Kinematics Position="8.1106,4.4323" Velocity="0.0,0.0" Theta="1.8958" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="123">
        <Kinematics Position="8.6707,3.9728" Velocity="0.0,0.0" Theta="1.817" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="124">
        <Kinematics Position="9.2355,4.1394" Velocity="0.0,0.0" Theta="1.9949" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="125">
        <Kinematics Position="9.9862,3.8959" Velocity="0.0,0.0" Theta="2.0854" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="126">
        <Kinematics Position="10.7627,4.2642" Velocity="0.0,0.0" Theta="2.061" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="127">
        <Kinematics Position="11.3842,3.9054" Velocity="0.0,0.0" Theta="0.1808" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="128">
        <Kinematics Position="12.2589,4.2489" Velocity="0.0,0.0" Theta="0.1045" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="129">
        <Kinematics Position="12.8818,3.7104" Velocity="0.0,0.0" Theta="0.0789" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="130">
        <Kinematics Position="13.3836,4.2873" Velocity="0.0,0.0" Theta="-0.0407" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="131">
        <Kinematics Position="14.143,3.7832" Velocity="0.0,0.0" Theta="0.499" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="132">
        <Kinematics Position="14.7313,4.4323" Velocity="0.0,0.0" Theta="0.2128" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="133">
        <Kinematics Position="15.4963,3.9089" Velocity="0.0,0.0" Theta="0.281" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="134">
        <Kinematics Position="15.9487,4.0966" Velocity="0.0,0.0" Theta="0.5958" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="135">
        <Kinematics Position="16.6748,3.7411" Velocity="0.0,0.0" Theta="0.671" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="136">
        <Kinematics Position="17.6359,4.078" Velocity="0.0,0.0" Theta="0.607" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="137">
        <Kinematics Position="0.7239,4.4821" Velocity="0.0,0.0" Theta="-2.3091" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="138">
        <Kinematics Position="1.1807,4.8822" Velocity="0.0,0.0" Theta="-2.4812" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="139">
        <Kinematics Position="2.7999,4.9525" Velocity="0.0,0.0" Theta="-2.5867" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="140">
        <Kinematics Position="3.2753,4.774" Velocity="0.0,0.0" Theta="-2.4366" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="141">
        <Kinematics Position="4.1202,4.8998" Velocity="0.0,0.0" Theta="-2.5875" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="142">
        <Kinematics Position="4.8142,4.7765" Velocity="0.0,0.0" Theta="-2.8414" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="143">
        <Kinematics Position="5.2497,5.0874" Velocity="0.0,0.0" Theta="1.4412" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="144">
        <Kinematics Position="5.9281,4.556" Velocity="0.0,0.0" Theta="1.6166" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="145">
        <Kinematics Position="7.3767,4.6676" Velocity="0.0,0.0" Theta="1.6113" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="146">
        <Kinematics Position="8.6439,4.807" Velocity="0.0,0.0" Theta="1.7354" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="147">
        <Kinematics Position="9.4042,4.9661" Velocity="0.0,0.0" Theta="2.1818" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="148">
        <Kinematics Position="9.9477,4.6467" Velocity="0.0,0.0" Theta="1.9077" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="149">
        <Kinematics Position="11.4119,4.4785" Velocity="0.0,0.0" Theta="-0.0663" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="150">
        <Kinematics Position="12.2088,4.8383" Velocity="0.0,0.0" Theta="0.1204" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="151">
        <Kinematics Position="12.8781,4.7696" Velocity="0.0,0.0" Theta="0.4603" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="152">
        <Kinematics Position="13.5856,5.1015" Velocity="0.0,0.0" Theta="0.1711" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="153">
        <Kinematics Position="13.9705,4.6304" Velocity="0.0,0.0" Theta="0.3059" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="154">
        <Kinematics Position="14.7464,5.0895" Velocity="0.0,0.0" Theta="-0.2295" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="155">
        <Kinematics Position="16.0007,4.9848" Velocity="0.0,0.0" Theta="0.0685" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="156">
        <Kinematics Position="16.7994,4.6251" Velocity="0.0,0.0" Theta="0.485" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="157">
        <Kinematics Position="17.3128,5.2146" Velocity="0.0,0.0" Theta="0.0727" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="158">
        <Kinematics Position="0.6178,5.5943" Velocity="0.0,0.0" Theta="-2.0092" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="159">
        <Kinematics Position="1.4599,5.9949" Velocity="0.0,0.0" Theta="-2.2244" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="160">
        <Kinematics Position="1.9004,5.4188" Velocity="0.0,0.0" Theta="-2.3893" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="161">
        <Kinematics Position="2.6425,5.8577" Velocity="0.0,0.0" Theta="-2.2181" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="162">
        <Kinematics Position="3.2629,5.2775" Velocity="0.0,0.0" Theta="-2.6921" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="163">
        <Kinematics Position="4.0192,5.8673" Velocity="0.0,0.0" Theta="-2.6641" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="164">
        <Kinematics Position="4.6558,5.6103" Velocity="0.0,0.0" Theta="1.2646" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="165">
        <Kinematics Position="8.8065,5.3211" Velocity="0.0,0.0" Theta="1.8803" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="166">
        <Kinematics Position="9.3318,5.8307" Velocity="0.0,0.0" Theta="1.6871" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="167">
        <Kinematics Position="12.9396,5.5124" Velocity="0.0,0.0" Theta="0.2027" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="168">
        <Kinematics Position="13.5646,5.646" Velocity="0.0,0.0" Theta="0.0308" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="169">
        <Kinematics Position="14.1659,5.4049" Velocity="0.0,0.0" Theta="0.0123" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="170">
        <Kinematics Position="14.7378,5.8931" Velocity="0.0,0.0" Theta="0.0352" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="171">
        <Kinematics Position="15.3685,5.4325" Velocity="0.0,0.0" Theta="-0.0237" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="172">
        <Kinematics Position="16.022,5.7743" Velocity="0.0,0.0" Theta="0.1281" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="173">
        <Kinematics Position="16.7956,5.299" Velocity="0.0,0.0" Theta="0.0981" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="174">
        <Kinematics Position="17.3705,5.7851" Velocity="0.0,0.0" Theta="0.0094" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="175">
        <Kinematics Position="0.725,6.2261" Velocity="0.0,0.0" Theta="-2.2695" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="176">
        <Kinematics Position="1.4294,6.5159" Velocity="0.0,0.0" Theta="-2.2728" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="177">
        <Kinematics Position="1.9108,6.1284" Velocity="0.0,0.0" Theta="-2.2796" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="178">
        <Kinematics Position="2.5492,6.6112" Velocity="0.0,0.0" Theta="-2.5001" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="179">
        <Kinematics Position="3.3843,6.0644" Velocity="0.0,0.0" Theta="-2.6137" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="180">
        <Kinematics Position="4.109,6.6114" Velocity="0.0,0.0" Theta="1.1054" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="181">
        <Kinematics Position="4.6704,6.3592" Velocity="0.0,0.0" Theta="1.3779" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="182">
        <Kinematics Position="5.4826,6.5051" Velocity="0.0,0.0" Theta="1.4593" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="183">
        <Kinematics Position="5.9469,6.3311" Velocity="0.0,0.0" Theta="1.5664" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="184">
        <Kinematics Position="6.5846,6.6867" Velocity="0.0,0.0" Theta="1.5605" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="185">
        <Kinematics Position="7.3142,6.1505" Velocity="0.0,0.0" Theta="1.7773" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="186">
        <Kinematics Position="8.076,6.75" Velocity="0.0,0.0" Theta="2.016" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="187">
        <Kinematics Position="8.5404,6.0759" Velocity="0.0,0.0" Theta="1.8616" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="188">
        <Kinematics Position="9.4812,6.5506" Velocity="0.0,0.0" Theta="2.069" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="189">
        <Kinematics Position="9.9902,6.3763" Velocity="0.0,0.0" Theta="2.1517" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="190">
        <Kinematics Position="10.6527,6.6706" Velocity="0.0,0.0" Theta="1.8732" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="191">
        <Kinematics Position="11.5867,6.3012" Velocity="0.0,0.0" Theta="2.2355" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="192">
        <Kinematics Position="12.1624,6.674" Velocity="0.0,0.0" Theta="2.4034" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="193">
        <Kinematics Position="12.8697,6.1168" Velocity="0.0,0.0" Theta="0.0421" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="194">
        <Kinematics Position="14.2435,6.3549" Velocity="0.0,0.0" Theta="-0.1839" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="195">
        <Kinematics Position="14.9207,6.4392" Velocity="0.0,0.0" Theta="-0.0277" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="196">
        <Kinematics Position="15.3941,6.1862" Velocity="0.0,0.0" Theta="-0.2342" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="197">
        <Kinematics Position="16.2587,6.5599" Velocity="0.0,0.0" Theta="-0.3033" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="198">
        <Kinematics Position="16.6949,6.0225" Velocity="0.0,0.0" Theta="0.1007" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="199">
        <Kinematics Position="0.6004,6.9898" Velocity="0.0,0.0" Theta="-2.2381" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="200">
        <Kinematics Position="1.2913,7.509" Velocity="0.0,0.0" Theta="-2.1111" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="201">
        <Kinematics Position="1.9042,7.0009" Velocity="0.0,0.0" Theta="-2.258" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="202">
        <Kinematics Position="2.7895,7.5266" Velocity="0.0,0.0" Theta="0.8404" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="203">
        <Kinematics Position="3.4968,6.8411" Velocity="0.0,0.0" Theta="0.928" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="204">
        <Kinematics Position="4.1374,7.4312" Velocity="0.0,0.0" Theta="1.1435" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="205">
        <Kinematics Position="4.6699,6.7998" Velocity="0.0,0.0" Theta="1.0186" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="206">
        <Kinematics Position="5.246,7.459" Velocity="0.0,0.0" Theta="1.0336" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="207">
        <Kinematics Position="5.8858,6.9075" Velocity="0.0,0.0" Theta="1.4503" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="208">
        <Kinematics Position="7.3317,6.8229" Velocity="0.0,0.0" Theta="1.4683" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="209">
        <Kinematics Position="8.0073,7.3004" Velocity="0.0,0.0" Theta="1.844" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="210">
        <Kinematics Position="8.8086,6.9103" Velocity="0.0,0.0" Theta="1.9175" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="211">
        <Kinematics Position="9.4712,7.3799" Velocity="0.0,0.0" Theta="1.9554" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="212">
        <Kinematics Position="10.2153,7.0654" Velocity="0.0,0.0" Theta="2.092" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="213">
        <Kinematics Position="10.7066,7.3597" Velocity="0.0,0.0" Theta="2.2226" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="214">
        <Kinematics Position="11.4018,7.1173" Velocity="0.0,0.0" Theta="2.3646" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="215">
        <Kinematics Position="11.948,7.337" Velocity="0.0,0.0" Theta="2.2826" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="216">
        <Kinematics Position="12.7683,6.9539" Velocity="0.0,0.0" Theta="-0.2247" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="217">
        <Kinematics Position="13.4633,7.365" Velocity="0.0,0.0" Theta="-0.4913" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="218">
        <Kinematics Position="14.0654,7.0479" Velocity="0.0,0.0" Theta="-0.2956" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="219">
        <Kinematics Position="14.7051,7.4055" Velocity="0.0,0.0" Theta="-0.6376" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="220">
        <Kinematics Position="15.5262,6.8392" Velocity="0.0,0.0" Theta="-0.3033" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="221">
        <Kinematics Position="16.0467,7.5323" Velocity="0.0,0.0" Theta="-0.5599" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="222">
        <Kinematics Position="17.2828,7.4879" Velocity="0.0,0.0" Theta="-0.3546" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="223">
        <Kinematics Position="0.752,7.8189" Velocity="0.0,0.0" Theta="-1.8084" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="224">
        <Kinematics Position="1.425,8.1687" Velocity="0.0,0.0" Theta="-2.0947" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="225">
        <Kinematics Position="2.1222,7.7537" Velocity="0.0,0.0" Theta="-2.055" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="226">
        <Kinematics Position="2.5825,7.9884" Velocity="0.0,0.0" Theta="0.8125" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="227">
        <Kinematics Position="3.5098,7.8486" Velocity="0.0,0.0" Theta="0.7309" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="228">
        <Kinematics Position="3.9068,8.2616" Velocity="0.0,0.0" Theta="0.5494" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="229">
        <Kinematics Position="5.3166,8.0334" Velocity="0.0,0.0" Theta="1.3605" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="230">
        <Kinematics Position="5.9202,7.592" Velocity="0.0,0.0" Theta="1.4061" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="231">
        <Kinematics Position="6.5536,7.9789" Velocity="0.0,0.0" Theta="1.1792" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="232">
        <Kinematics Position="7.2307,7.8783" Velocity="0.0,0.0" Theta="1.7262" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="233">
        <Kinematics Position="8.0626,8.0013" Velocity="0.0,0.0" Theta="1.9619" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="234">
        <Kinematics Position="10.0452,7.8922" Velocity="0.0,0.0" Theta="2.0898" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="235">
        <Kinematics Position="10.6976,8.1421" Velocity="0.0,0.0" Theta="2.4341" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="236">
        <Kinematics Position="11.5739,7.6528" Velocity="0.0,0.0" Theta="2.107" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="237">
        <Kinematics Position="12.1684,8.1345" Velocity="0.0,0.0" Theta="2.4478" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="238">
        <Kinematics Position="12.863,7.7004" Velocity="0.0,0.0" Theta="-0.2986" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="239">
        <Kinematics Position="14.2352,7.9087" Velocity="0.0,0.0" Theta="-0.2893" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="240">
        <Kinematics Position="14.8186,8.3211" Velocity="0.0,0.0" Theta="-0.4548" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="241">
        <Kinematics Position="15.5275,7.877" Velocity="0.0,0.0" Theta="-0.4744" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="242">
        <Kinematics Position="16.2599,8.055" Velocity="0.0,0.0" Theta="-0.5438" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="243">
        <Kinematics Position="16.9657,7.7119" Velocity="0.0,0.0" Theta="-0.7646" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="244">
        <Kinematics Position="17.4534,8.0207" Velocity="0.0,0.0" Theta="-0.6056" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="245">
        <Kinematics Position="0.7424,8.4225" Velocity="0.0,0.0" Theta="-2.0156" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="246">
        <Kinematics Position="1.2869,8.8724" Velocity="0.0,0.0" Theta="0.6509" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="247">
        <Kinematics Position="1.9152,8.3538" Velocity="0.0,0.0" Theta="0.6514" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="248">
        <Kinematics Position="2.7867,9.0848" Velocity="0.0,0.0" Theta="0.604" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="249">
        <Kinematics Position="3.2539,8.4016" Velocity="0.0,0.0" Theta="0.8844" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="250">
        <Kinematics Position="3.9708,8.7593" Velocity="0.0,0.0" Theta="0.92" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="251">
        <Kinematics Position="5.394,9.0681" Velocity="0.0,0.0" Theta="1.3025" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="252">
        <Kinematics Position="6.1776,8.6864" Velocity="0.0,0.0" Theta="1.506" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="253">
        <Kinematics Position="6.8765,8.9495" Velocity="0.0,0.0" Theta="1.4518" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="254">
        <Kinematics Position="7.3854,8.3547" Velocity="0.0,0.0" Theta="1.7499" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="255">
        <Kinematics Position="7.9067,8.9248" Velocity="0.0,0.0" Theta="1.8603" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="256">
        <Kinematics Position="8.8608,8.5029" Velocity="0.0,0.0" Theta="1.9218" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="257">
        <Kinematics Position="9.2123,8.8079" Velocity="0.0,0.0" Theta="1.9877" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="258">
        <Kinematics Position="10.6285,8.8353" Velocity="0.0,0.0" Theta="2.4361" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="259">
        <Kinematics Position="11.9784,8.9531" Velocity="0.0,0.0" Theta="2.4874" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="260">
        <Kinematics Position="12.7664,8.5075" Velocity="0.0,0.0" Theta="2.368" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="261">
        <Kinematics Position="13.4567,9.0337" Velocity="0.0,0.0" Theta="2.6753" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="262">
        <Kinematics Position="13.9918,8.5272" Velocity="0.0,0.0" Theta="-0.447" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="263">
        <Kinematics Position="14.6183,8.9208" Velocity="0.0,0.0" Theta="-0.5693" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="264">
        <Kinematics Position="15.5496,8.7153" Velocity="0.0,0.0" Theta="-0.8303" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="265">
        <Kinematics Position="16.1027,8.8395" Velocity="0.0,0.0" Theta="-0.8247" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="266">
        <Kinematics Position="16.8129,8.4801" Velocity="0.0,0.0" Theta="-0.5839" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="267">
        <Kinematics Position="17.3107,8.925" Velocity="0.0,0.0" Theta="-1.0639" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="268">
        <Kinematics Position="0.8507,9.2538" Velocity="0.0,0.0" Theta="0.4012" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="269">
        <Kinematics Position="1.2495,9.545" Velocity="0.0,0.0" Theta="0.7815" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="270">
        <Kinematics Position="1.99,9.4186" Velocity="0.0,0.0" Theta="0.5623" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="271">
        <Kinematics Position="2.5857,9.8222" Velocity="0.0,0.0" Theta="0.4219" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="272">
        <Kinematics Position="3.4361,9.1912" Velocity="0.0,0.0" Theta="0.4125" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="273">
        <Kinematics Position="4.0774,9.811" Velocity="0.0,0.0" Theta="0.7344" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="274">
        <Kinematics Position="4.8617,9.1767" Velocity="0.0,0.0" Theta="0.7496" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="275">
        <Kinematics Position="5.4914,9.7945" Velocity="0.0,0.0" Theta="1.0094" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="276">
        <Kinematics Position="5.9458,9.2263" Velocity="0.0,0.0" Theta="1.1025" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="277">
        <Kinematics Position="6.8847,9.6392" Velocity="0.0,0.0" Theta="1.2771" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="278">
        <Kinematics Position="7.3054,9.386" Velocity="0.0,0.0" Theta="1.9288" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="279">
        <Kinematics Position="7.9182,9.6847" Velocity="0.0,0.0" Theta="1.9068" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="280">
        <Kinematics Position="8.674,9.3199" Velocity="0.0,0.0" Theta="2.2369" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="281">
        <Kinematics Position="9.4373,9.7436" Velocity="0.0,0.0" Theta="2.4648" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="282">
        <Kinematics Position="10.0445,9.4486" Velocity="0.0,0.0" Theta="2.2987" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="283">
        <Kinematics Position="10.8671,9.8536" Velocity="0.0,0.0" Theta="2.611" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="284">
        <Kinematics Position="11.3922,9.3897" Velocity="0.0,0.0" Theta="2.5202" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="285">
        <Kinematics Position="12.0578,9.608" Velocity="0.0,0.0" Theta="2.8139" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="286">
        <Kinematics Position="12.8121,9.4707" Velocity="0.0,0.0" Theta="2.7683" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="287">
        <Kinematics Position="13.5407,9.6104" Velocity="0.0,0.0" Theta="2.7125" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="288">
        <Kinematics Position="13.9958,9.4053" Velocity="0.0,0.0" Theta="-0.3466" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="289">
        <Kinematics Position="14.8461,9.8274" Velocity="0.0,0.0" Theta="-0.6443" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="290">
        <Kinematics Position="15.3078,9.4391" Velocity="0.0,0.0" Theta="-0.6553" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="291">
        <Kinematics Position="16.0865,9.606" Velocity="0.0,0.0" Theta="-0.9589" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="292">
        <Kinematics Position="16.7243,9.4886" Velocity="0.0,0.0" Theta="-0.86" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="293">
        <Kinematics Position="17.6255,9.5348" Velocity="0.0,0.0" Theta="-1.3051" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="294">
        <Kinematics Position="0.497,9.9045" Velocity="0.0,0.0" Theta="0.4093" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="295">
        <Kinematics Position="1.1719,10.6045" Velocity="0.0,0.0" Theta="0.1276" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="296">
        <Kinematics Position="1.9516,10.0106" Velocity="0.0,0.0" Theta="0.4373" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="297">
        <Kinematics Position="2.7954,10.3981" Velocity="0.0,0.0" Theta="0.3638" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="298">
        <Kinematics Position="3.4461,10.0296" Velocity="0.0,0.0" Theta="0.583" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="299">
        <Kinematics Position="3.952,10.4239" Velocity="0.0,0.0" Theta="0.5817" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="300">
        <Kinematics Position="4.5747,9.9192" Velocity="0.0,0.0" Theta="0.7464" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="301">
        <Kinematics Position="5.5099,10.6044" Velocity="0.0,0.0" Theta="0.8114" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="302">
        <Kinematics Position="6.0272,10.1493" Velocity="0.0,0.0" Theta="0.9048" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="303">
        <Kinematics Position="6.8493,10.4252" Velocity="0.0,0.0" Theta="1.2014" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="304">
        <Kinematics Position="7.4252,10.1703" Velocity="0.0,0.0" Theta="1.9913" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="305">
        <Kinematics Position="7.9239,10.3331" Velocity="0.0,0.0" Theta="2.1144" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="306">
        <Kinematics Position="9.2805,10.5888" Velocity="0.0,0.0" Theta="2.3046" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="307">
        <Kinematics Position="10.1828,10.0159" Velocity="0.0,0.0" Theta="2.8265" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="308">
        <Kinematics Position="10.6813,10.3201" Velocity="0.0,0.0" Theta="2.5623" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="309">
        <Kinematics Position="11.3921,9.9322" Velocity="0.0,0.0" Theta="2.7416" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="310">
        <Kinematics Position="12.1001,10.513" Velocity="0.0,0.0" Theta="2.8859" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="311">
        <Kinematics Position="12.7859,9.9179" Velocity="0.0,0.0" Theta="2.7822" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="312">
        <Kinematics Position="13.4721,10.5608" Velocity="0.0,0.0" Theta="2.9848" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="313">
        <Kinematics Position="13.9634,10.1143" Velocity="0.0,0.0" Theta="2.6445" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="314">
        <Kinematics Position="14.8888,10.3513" Velocity="0.0,0.0" Theta="-0.7898" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="315">
        <Kinematics Position="15.5956,10.2557" Velocity="0.0,0.0" Theta="-0.8909" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="316">
        <Kinematics Position="16.1912,10.6058" Velocity="0.0,0.0" Theta="-0.9489" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="317">
        <Kinematics Position="16.6975,10.1405" Velocity="0.0,0.0" Theta="-1.0301" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="318">
        <Kinematics Position="17.6143,10.2954" Velocity="0.0,0.0" Theta="-1.2481" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="319">
        <Kinematics Position="5.858,10.7889" Velocity="0.0,0.0" Theta="0.7807" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
</Agents>
