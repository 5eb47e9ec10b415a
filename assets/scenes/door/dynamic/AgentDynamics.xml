<?xml version="1.0" encoding="utf-8"?>
<Agents>
    <Agent Id="0">
        <Kinematics Position="-0.599,-0.582" Velocity="0.0,0.0" Theta="0.04" Omega="0.0"/>
        <Dynamics Fp="192.9,7.7" Mp="0.0"/>
    </Agent>
    <Agent Id="1">
        <Kinematics Position="-0.611,-0.003" Velocity="0.0,0.0" Theta="0.0" Omega="0.0"/>
        <Dynamics Fp="227.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="2">
        <Kinematics Position="-0.597,0.581" Velocity="0.0,0.0" Theta="-0.04" Omega="0.0"/>
        <Dynamics Fp="247.5,-9.9" Mp="0.0"/>
    </Agent>
    <Agent Id="3">
        <Kinematics Position="-0.99,-0.888" Velocity="0.0,0.0" Theta="0.059" Omega="0.0"/>
        <Dynamics Fp="229.1,13.6" Mp="0.0"/>
    </Agent>
    <Agent Id="4">
        <Kinematics Position="-1.002,-0.304" Velocity="0.0,0.0" Theta="0.02" Omega="0.0"/>
        <Dynamics Fp="192.1,3.9" Mp="0.0"/>
    </Agent>
    <Agent Id="5">
        <Kinematics Position="-0.965,0.291" Velocity="0.0,0.0" Theta="-0.019" Omega="0.0"/>
        <Dynamics Fp="315.9,-6.1" Mp="0.0"/>
    </Agent>
    <Agent Id="6">
        <Kinematics Position="-0.952,0.909" Velocity="0.0,0.0" Theta="-0.061" Omega="0.0"/>
        <Dynamics Fp="207.3,-12.6" Mp="0.0"/>
    </Agent>
    <Agent Id="7">
        <Kinematics Position="-1.38,-1.181" Velocity="0.0,0.0" Theta="0.077" Omega="0.0"/>
        <Dynamics Fp="283.0,21.7" Mp="0.0"/>
    </Agent>
    <Agent Id="8">
        <Kinematics Position="-1.353,-0.589" Velocity="0.0,0.0" Theta="0.038" Omega="0.0"/>
        <Dynamics Fp="321.0,12.3" Mp="0.0"/>
    </Agent>
    <Agent Id="9">
        <Kinematics Position="-1.388,0.001" Velocity="0.0,0.0" Theta="0.0" Omega="0.0"/>
        <Dynamics Fp="172.8,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="10">
        <Kinematics Position="-1.352,0.614" Velocity="0.0,0.0" Theta="-0.04" Omega="0.0"/>
        <Dynamics Fp="201.0,-8.0" Mp="0.0"/>
    </Agent>
    <Agent Id="11">
        <Kinematics Position="-1.34,1.2" Velocity="0.0,0.0" Theta="-0.078" Omega="0.0"/>
        <Dynamics Fp="231.8,-18.1" Mp="0.0"/>
    </Agent>
    <Agent Id="12">
        <Kinematics Position="-1.761,-1.487" Velocity="0.0,0.0" Theta="0.094" Omega="0.0"/>
        <Dynamics Fp="271.4,25.6" Mp="0.0"/>
    </Agent>
    <Agent Id="13">
        <Kinematics Position="-1.759,-0.888" Velocity="0.0,0.0" Theta="0.056" Omega="0.0"/>
        <Dynamics Fp="237.3,13.4" Mp="0.0"/>
    </Agent>
    <Agent Id="14">
        <Kinematics Position="-1.719,-0.286" Velocity="0.0,0.0" Theta="0.018" Omega="0.0"/>
        <Dynamics Fp="184.8,3.4" Mp="0.0"/>
    </Agent>
    <Agent Id="15">
        <Kinematics Position="-1.754,0.28" Velocity="0.0,0.0" Theta="-0.018" Omega="0.0"/>
        <Dynamics Fp="202.8,-3.6" Mp="0.0"/>
    </Agent>
    <Agent Id="16">
        <Kinematics Position="-1.72,0.891" Velocity="0.0,0.0" Theta="-0.057" Omega="0.0"/>
        <Dynamics Fp="218.3,-12.4" Mp="0.0"/>
    </Agent>
    <Agent Id="17">
        <Kinematics Position="-1.722,1.519" Velocity="0.0,0.0" Theta="-0.096" Omega="0.0"/>
        <Dynamics Fp="279.6,-27.0" Mp="0.0"/>
    </Agent>
    <Agent Id="18">
        <Kinematics Position="-2.096,-1.203" Velocity="0.0,0.0" Theta="0.075" Omega="0.0"/>
        <Dynamics Fp="264.0,19.7" Mp="0.0"/>
    </Agent>
    <Agent Id="19">
        <Kinematics Position="-2.11,-0.583" Velocity="0.0,0.0" Theta="0.036" Omega="0.0"/>
        <Dynamics Fp="171.6,6.2" Mp="0.0"/>
    </Agent>
    <Agent Id="20">
        <Kinematics Position="-2.11,-0.01" Velocity="0.0,0.0" Theta="0.001" Omega="0.0"/>
        <Dynamics Fp="177.4,0.1" Mp="0.0"/>
    </Agent>
    <Agent Id="21">
        <Kinematics Position="-2.1,0.583" Velocity="0.0,0.0" Theta="-0.036" Omega="0.0"/>
        <Dynamics Fp="228.2,-8.3" Mp="0.0"/>
    </Agent>
    <Agent Id="22">
        <Kinematics Position="-2.127,1.193" Velocity="0.0,0.0" Theta="-0.074" Omega="0.0"/>
        <Dynamics Fp="276.2,-20.4" Mp="0.0"/>
    </Agent>
    <Agent Id="23">
        <Kinematics Position="-2.506,-1.52" Velocity="0.0,0.0" Theta="0.092" Omega="0.0"/>
        <Dynamics Fp="252.3,23.2" Mp="0.0"/>
    </Agent>
    <Agent Id="24">
        <Kinematics Position="-2.524,-0.895" Velocity="0.0,0.0" Theta="0.054" Omega="0.0"/>
        <Dynamics Fp="179.9,9.7" Mp="0.0"/>
    </Agent>
    <Agent Id="25">
        <Kinematics Position="-2.491,-0.303" Velocity="0.0,0.0" Theta="0.018" Omega="0.0"/>
        <Dynamics Fp="254.0,4.7" Mp="0.0"/>
    </Agent>
    <Agent Id="26">
        <Kinematics Position="-2.481,0.294" Velocity="0.0,0.0" Theta="-0.018" Omega="0.0"/>
        <Dynamics Fp="210.0,-3.7" Mp="0.0"/>
    </Agent>
    <Agent Id="27">
        <Kinematics Position="-2.47,0.89" Velocity="0.0,0.0" Theta="-0.054" Omega="0.0"/>
        <Dynamics Fp="200.7,-10.8" Mp="0.0"/>
    </Agent>
    <Agent Id="28">
        <Kinematics Position="-2.515,1.511" Velocity="0.0,0.0" Theta="-0.091" Omega="0.0"/>
        <Dynamics Fp="258.8,-23.7" Mp="0.0"/>
    </Agent>
    <Agent Id="29">
        <Kinematics Position="-2.887,-1.803" Velocity="0.0,0.0" Theta="0.106" Omega="0.0"/>
        <Dynamics Fp="205.7,22.0" Mp="0.0"/>
    </Agent>
    <Agent Id="30">
        <Kinematics Position="-2.875,-1.186" Velocity="0.0,0.0" Theta="0.07" Omega="0.0"/>
        <Dynamics Fp="126.1,8.9" Mp="0.0"/>
    </Agent>
    <Agent Id="31">
        <Kinematics Position="-2.883,-0.605" Velocity="0.0,0.0" Theta="0.036" Omega="0.0"/>
        <Dynamics Fp="155.9,5.6" Mp="0.0"/>
    </Agent>
    <Agent Id="32">
        <Kinematics Position="-2.893,-0.007" Velocity="0.0,0.0" Theta="0.0" Omega="0.0"/>
        <Dynamics Fp="198.7,0.1" Mp="0.0"/>
    </Agent>
    <Agent Id="33">
        <Kinematics Position="-2.852,0.611" Velocity="0.0,0.0" Theta="-0.036" Omega="0.0"/>
        <Dynamics Fp="231.4,-8.4" Mp="0.0"/>
    </Agent>
    <Agent Id="34">
        <Kinematics Position="-2.874,1.217" Velocity="0.0,0.0" Theta="-0.072" Omega="0.0"/>
        <Dynamics Fp="193.5,-14.0" Mp="0.0"/>
    </Agent>
    <Agent Id="35">
        <Kinematics Position="-2.905,1.8" Velocity="0.0,0.0" Theta="-0.106" Omega="0.0"/>
        <Dynamics Fp="276.7,-29.5" Mp="0.0"/>
    </Agent>
    <Agent Id="36">
        <Kinematics Position="-3.26,-2.089" Velocity="0.0,0.0" Theta="0.12" Omega="0.0"/>
        <Dynamics Fp="203.9,24.7" Mp="0.0"/>
    </Agent>
    <Agent Id="37">
        <Kinematics Position="-3.258,-1.514" Velocity="0.0,0.0" Theta="0.088" Omega="0.0"/>
        <Dynamics Fp="208.8,18.3" Mp="0.0"/>
    </Agent>
    <Agent Id="38">
        <Kinematics Position="-3.272,-0.886" Velocity="0.0,0.0" Theta="0.051" Omega="0.0"/>
        <Dynamics Fp="183.9,9.4" Mp="0.0"/>
    </Agent>
    <Agent Id="39">
        <Kinematics Position="-3.276,-0.286" Velocity="0.0,0.0" Theta="0.017" Omega="0.0"/>
        <Dynamics Fp="170.6,2.8" Mp="0.0"/>
    </Agent>
    <Agent Id="40">
        <Kinematics Position="-3.252,0.308" Velocity="0.0,0.0" Theta="-0.018" Omega="0.0"/>
        <Dynamics Fp="198.8,-3.5" Mp="0.0"/>
    </Agent>
    <Agent Id="41">
        <Kinematics Position="-3.266,0.918" Velocity="0.0,0.0" Theta="-0.053" Omega="0.0"/>
        <Dynamics Fp="319.6,-17.0" Mp="0.0"/>
    </Agent>
    <Agent Id="42">
        <Kinematics Position="-3.245,1.494" Velocity="0.0,0.0" Theta="-0.086" Omega="0.0"/>
        <Dynamics Fp="220.2,-19.1" Mp="0.0"/>
    </Agent>
    <Agent Id="43">
        <Kinematics Position="-3.267,2.1" Velocity="0.0,0.0" Theta="-0.121" Omega="0.0"/>
        <Dynamics Fp="174.3,-21.2" Mp="0.0"/>
    </Agent>
    <Agent Id="44">
        <Kinematics Position="-3.612,-2.409" Velocity="0.0,0.0" Theta="0.136" Omega="0.0"/>
        <Dynamics Fp="201.6,27.6" Mp="0.0"/>
    </Agent>
    <Agent Id="45">
        <Kinematics Position="-3.657,-1.784" Velocity="0.0,0.0" Theta="0.101" Omega="0.0"/>
        <Dynamics Fp="200.0,20.2" Mp="0.0"/>
    </Agent>
    <Agent Id="46">
        <Kinematics Position="-3.61,-1.21" Velocity="0.0,0.0" Theta="0.069" Omega="0.0"/>
        <Dynamics Fp="214.9,14.8" Mp="0.0"/>
    </Agent>
    <Agent Id="47">
        <Kinematics Position="-3.622,-0.595" Velocity="0.0,0.0" Theta="0.034" Omega="0.0"/>
        <Dynamics Fp="176.1,5.9" Mp="0.0"/>
    </Agent>
    <Agent Id="48">
        <Kinematics Position="-3.668,-0.002" Velocity="0.0,0.0" Theta="0.0" Omega="0.0"/>
        <Dynamics Fp="191.6,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="49">
        <Kinematics Position="-3.662,0.589" Velocity="0.0,0.0" Theta="-0.033" Omega="0.0"/>
        <Dynamics Fp="274.5,-9.2" Mp="0.0"/>
    </Agent>
    <Agent Id="50">
        <Kinematics Position="-3.623,1.204" Velocity="0.0,0.0" Theta="-0.068" Omega="0.0"/>
        <Dynamics Fp="371.0,-25.4" Mp="0.0"/>
    </Agent>
    <Agent Id="51">
        <Kinematics Position="-3.634,1.792" Velocity="0.0,0.0" Theta="-0.101" Omega="0.0"/>
        <Dynamics Fp="201.9,-20.5" Mp="0.0"/>
    </Agent>
    <Agent Id="52">
        <Kinematics Position="-3.665,2.419" Velocity="0.0,0.0" Theta="-0.136" Omega="0.0"/>
        <Dynamics Fp="182.9,-25.0" Mp="0.0"/>
    </Agent>
    <Agent Id="53">
        <Kinematics Position="-4.018,-2.696" Velocity="0.0,0.0" Theta="0.148" Omega="0.0"/>
        <Dynamics Fp="198.5,29.7" Mp="0.0"/>
    </Agent>
    <Agent Id="54">
        <Kinematics Position="-4.01,-2.097" Velocity="0.0,0.0" Theta="0.116" Omega="0.0"/>
        <Dynamics Fp="204.1,23.8" Mp="0.0"/>
    </Agent>
    <Agent Id="55">
        <Kinematics Position="-4.041,-1.5" Velocity="0.0,0.0" Theta="0.083" Omega="0.0"/>
        <Dynamics Fp="241.2,20.1" Mp="0.0"/>
    </Agent>
    <Agent Id="56">
        <Kinematics Position="-4.033,-0.915" Velocity="0.0,0.0" Theta="0.051" Omega="0.0"/>
        <Dynamics Fp="187.6,9.5" Mp="0.0"/>
    </Agent>
    <Agent Id="57">
        <Kinematics Position="-4.038,-0.299" Velocity="0.0,0.0" Theta="0.017" Omega="0.0"/>
        <Dynamics Fp="166.0,2.7" Mp="0.0"/>
    </Agent>
    <Agent Id="58">
        <Kinematics Position="-3.993,0.312" Velocity="0.0,0.0" Theta="-0.017" Omega="0.0"/>
        <Dynamics Fp="155.9,-2.7" Mp="0.0"/>
    </Agent>
    <Agent Id="59">
        <Kinematics Position="-3.994,0.881" Velocity="0.0,0.0" Theta="-0.049" Omega="0.0"/>
        <Dynamics Fp="197.6,-9.7" Mp="0.0"/>
    </Agent>
    <Agent Id="60">
        <Kinematics Position="-4.044,1.504" Velocity="0.0,0.0" Theta="-0.083" Omega="0.0"/>
        <Dynamics Fp="224.3,-18.7" Mp="0.0"/>
    </Agent>
    <Agent Id="61">
        <Kinematics Position="-4.033,2.084" Velocity="0.0,0.0" Theta="-0.115" Omega="0.0"/>
        <Dynamics Fp="264.6,-30.6" Mp="0.0"/>
    </Agent>
    <Agent Id="62">
        <Kinematics Position="-4.014,2.681" Velocity="0.0,0.0" Theta="-0.148" Omega="0.0"/>
        <Dynamics Fp="223.1,-33.2" Mp="0.0"/>
    </Agent>
    <Agent Id="63">
        <Kinematics Position="-4.421,-2.405" Velocity="0.0,0.0" Theta="0.13" Omega="0.0"/>
        <Dynamics Fp="208.4,27.2" Mp="0.0"/>
    </Agent>
    <Agent Id="64">
        <Kinematics Position="-4.417,-1.803" Velocity="0.0,0.0" Theta="0.098" Omega="0.0"/>
        <Dynamics Fp="198.1,19.4" Mp="0.0"/>
    </Agent>
    <Agent Id="65">
        <Kinematics Position="-4.411,-1.219" Velocity="0.0,0.0" Theta="0.066" Omega="0.0"/>
        <Dynamics Fp="214.6,14.2" Mp="0.0"/>
    </Agent>
    <Agent Id="66">
        <Kinematics Position="-4.424,-0.581" Velocity="0.0,0.0" Theta="0.032" Omega="0.0"/>
        <Dynamics Fp="182.6,5.8" Mp="0.0"/>
    </Agent>
    <Agent Id="67">
        <Kinematics Position="-4.422,-0.005" Velocity="0.0,0.0" Theta="0.0" Omega="0.0"/>
        <Dynamics Fp="224.7,0.1" Mp="0.0"/>
    </Agent>
    <Agent Id="68">
        <Kinematics Position="-4.425,0.617" Velocity="0.0,0.0" Theta="-0.033" Omega="0.0"/>
        <Dynamics Fp="207.1,-6.9" Mp="0.0"/>
    </Agent>
    <Agent Id="69">
        <Kinematics Position="-4.423,1.199" Velocity="0.0,0.0" Theta="-0.065" Omega="0.0"/>
        <Dynamics Fp="256.8,-16.7" Mp="0.0"/>
    </Agent>
    <Agent Id="70">
        <Kinematics Position="-4.393,1.781" Velocity="0.0,0.0" Theta="-0.097" Omega="0.0"/>
        <Dynamics Fp="240.3,-23.3" Mp="0.0"/>
    </Agent>
    <Agent Id="71">
        <Kinematics Position="-4.375,2.407" Velocity="0.0,0.0" Theta="-0.13" Omega="0.0"/>
        <Dynamics Fp="206.4,-27.0" Mp="0.0"/>
    </Agent>
    <Agent Id="72">
        <Kinematics Position="-4.809,-2.717" Velocity="0.0,0.0" Theta="0.143" Omega="0.0"/>
        <Dynamics Fp="170.1,24.6" Mp="0.0"/>
    </Agent>
    <Agent Id="73">
        <Kinematics Position="-4.753,-2.106" Velocity="0.0,0.0" Theta="0.112" Omega="0.0"/>
        <Dynamics Fp="258.8,29.1" Mp="0.0"/>
    </Agent>
    <Agent Id="74">
        <Kinematics Position="-4.8,-1.509" Velocity="0.0,0.0" Theta="0.08" Omega="0.0"/>
        <Dynamics Fp="219.1,17.6" Mp="0.0"/>
    </Agent>
    <Agent Id="75">
        <Kinematics Position="-4.78,-0.903" Velocity="0.0,0.0" Theta="0.048" Omega="0.0"/>
        <Dynamics Fp="201.6,9.7" Mp="0.0"/>
    </Agent>
    <Agent Id="76">
        <Kinematics Position="-4.76,-0.318" Velocity="0.0,0.0" Theta="0.017" Omega="0.0"/>
        <Dynamics Fp="222.9,3.8" Mp="0.0"/>
    </Agent>
    <Agent Id="77">
        <Kinematics Position="-4.773,0.29" Velocity="0.0,0.0" Theta="-0.015" Omega="0.0"/>
        <Dynamics Fp="273.9,-4.2" Mp="0.0"/>
    </Agent>
    <Agent Id="78">
        <Kinematics Position="-4.771,0.903" Velocity="0.0,0.0" Theta="-0.048" Omega="0.0"/>
        <Dynamics Fp="180.1,-8.7" Mp="0.0"/>
    </Agent>
    <Agent Id="79">
        <Kinematics Position="-4.797,1.486" Velocity="0.0,0.0" Theta="-0.079" Omega="0.0"/>
        <Dynamics Fp="176.1,-13.9" Mp="0.0"/>
    </Agent>
    <Agent Id="80">
        <Kinematics Position="-4.788,2.082" Velocity="0.0,0.0" Theta="-0.11" Omega="0.0"/>
        <Dynamics Fp="202.1,-22.4" Mp="0.0"/>
    </Agent>
    <Agent Id="81">
        <Kinematics Position="-4.806,2.683" Velocity="0.0,0.0" Theta="-0.142" Omega="0.0"/>
        <Dynamics Fp="183.6,-26.2" Mp="0.0"/>
    </Agent>
    <Agent Id="82">
        <Kinematics Position="-5.142,-2.409" Velocity="0.0,0.0" Theta="0.125" Omega="0.0"/>
        <Dynamics Fp="237.0,29.8" Mp="0.0"/>
    </Agent>
    <Agent Id="83">
        <Kinematics Position="-5.145,-1.815" Velocity="0.0,0.0" Theta="0.095" Omega="0.0"/>
        <Dynamics Fp="195.1,18.5" Mp="0.0"/>
    </Agent>
    <Agent Id="84">
        <Kinematics Position="-5.179,-1.195" Velocity="0.0,0.0" Theta="0.062" Omega="0.0"/>
        <Dynamics Fp="303.7,18.9" Mp="0.0"/>
    </Agent>
    <Agent Id="85">
        <Kinematics Position="-5.16,-0.599" Velocity="0.0,0.0" Theta="0.031" Omega="0.0"/>
        <Dynamics Fp="205.0,6.4" Mp="0.0"/>
    </Agent>
    <Agent Id="86">
        <Kinematics Position="-5.177,0.011" Velocity="0.0,0.0" Theta="-0.001" Omega="0.0"/>
        <Dynamics Fp="256.8,-0.1" Mp="0.0"/>
    </Agent>
    <Agent Id="87">
        <Kinematics Position="-5.159,0.592" Velocity="0.0,0.0" Theta="-0.031" Omega="0.0"/>
        <Dynamics Fp="235.7,-7.3" Mp="0.0"/>
    </Agent>
    <Agent Id="88">
        <Kinematics Position="-5.167,1.205" Velocity="0.0,0.0" Theta="-0.063" Omega="0.0"/>
        <Dynamics Fp="273.9,-17.2" Mp="0.0"/>
    </Agent>
    <Agent Id="89">
        <Kinematics Position="-5.14,1.782" Velocity="0.0,0.0" Theta="-0.093" Omega="0.0"/>
        <Dynamics Fp="215.8,-20.1" Mp="0.0"/>
    </Agent>
    <Agent Id="90">
        <Kinematics Position="-5.135,2.407" Velocity="0.0,0.0" Theta="-0.125" Omega="0.0"/>
        <Dynamics Fp="288.1,-36.2" Mp="0.0"/>
    </Agent>
    <Agent Id="91">
        <Kinematics Position="-5.544,-2.695" Velocity="0.0,0.0" Theta="0.137" Omega="0.0"/>
        <Dynamics Fp="267.9,36.9" Mp="0.0"/>
    </Agent>
    <Agent Id="92">
        <Kinematics Position="-5.558,-2.106" Velocity="0.0,0.0" Theta="0.107" Omega="0.0"/>
        <Dynamics Fp="270.3,29.1" Mp="0.0"/>
    </Agent>
    <Agent Id="93">
        <Kinematics Position="-5.563,-1.481" Velocity="0.0,0.0" Theta="0.076" Omega="0.0"/>
        <Dynamics Fp="249.8,18.9" Mp="0.0"/>
    </Agent>
    <Agent Id="94">
        <Kinematics Position="-5.549,-0.882" Velocity="0.0,0.0" Theta="0.045" Omega="0.0"/>
        <Dynamics Fp="284.0,12.8" Mp="0.0"/>
    </Agent>
    <Agent Id="95">
        <Kinematics Position="-5.558,-0.301" Velocity="0.0,0.0" Theta="0.015" Omega="0.0"/>
        <Dynamics Fp="285.1,4.4" Mp="0.0"/>
    </Agent>
    <Agent Id="96">
        <Kinematics Position="-5.555,0.284" Velocity="0.0,0.0" Theta="-0.015" Omega="0.0"/>
        <Dynamics Fp="190.2,-2.8" Mp="0.0"/>
    </Agent>
    <Agent Id="97">
        <Kinematics Position="-5.547,0.919" Velocity="0.0,0.0" Theta="-0.047" Omega="0.0"/>
        <Dynamics Fp="220.7,-10.4" Mp="0.0"/>
    </Agent>
    <Agent Id="98">
        <Kinematics Position="-5.521,1.499" Velocity="0.0,0.0" Theta="-0.077" Omega="0.0"/>
        <Dynamics Fp="214.8,-16.5" Mp="0.0"/>
    </Agent>
    <Agent Id="99">
        <Kinematics Position="-5.513,2.118" Velocity="0.0,0.0" Theta="-0.108" Omega="0.0"/>
        <Dynamics Fp="241.7,-26.2" Mp="0.0"/>
    </Agent>
    <Agent Id="100">
        <Kinematics Position="-5.527,2.689" Velocity="0.0,0.0" Theta="-0.137" Omega="0.0"/>
        <Dynamics Fp="162.2,-22.3" Mp="0.0"/>
    </Agent>
    <Agent Id="101">
        <Kinematics Position="-5.926,-2.406" Velocity="0.0,0.0" Theta="0.12" Omega="0.0"/>
        <Dynamics Fp="183.4,22.2" Mp="0.0"/>
    </Agent>
    <Agent Id="102">
        <Kinematics Position="-5.913,-1.818" Velocity="0.0,0.0" Theta="0.091" Omega="0.0"/>
        <Dynamics Fp="228.9,20.9" Mp="0.0"/>
    </Agent>
    <Agent Id="103">
        <Kinematics Position="-5.89,-1.191" Velocity="0.0,0.0" Theta="0.06" Omega="0.0"/>
        <Dynamics Fp="175.7,10.5" Mp="0.0"/>
    </Agent>
    <Agent Id="104">
        <Kinematics Position="-5.909,-0.602" Velocity="0.0,0.0" Theta="0.03" Omega="0.0"/>
        <Dynamics Fp="231.1,7.0" Mp="0.0"/>
    </Agent>
    <Agent Id="105">
        <Kinematics Position="-5.932,0.001" Velocity="0.0,0.0" Theta="0.0" Omega="0.0"/>
        <Dynamics Fp="224.8,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="106">
        <Kinematics Position="-5.918,0.586" Velocity="0.0,0.0" Theta="-0.029" Omega="0.0"/>
        <Dynamics Fp="226.5,-6.7" Mp="0.0"/>
    </Agent>
    <Agent Id="107">
        <Kinematics Position="-5.922,1.212" Velocity="0.0,0.0" Theta="-0.061" Omega="0.0"/>
        <Dynamics Fp="252.8,-15.4" Mp="0.0"/>
    </Agent>
    <Agent Id="108">
        <Kinematics Position="-5.898,1.788" Velocity="0.0,0.0" Theta="-0.09" Omega="0.0"/>
        <Dynamics Fp="297.2,-26.7" Mp="0.0"/>
    </Agent>
    <Agent Id="109">
        <Kinematics Position="-5.942,2.402" Velocity="0.0,0.0" Theta="-0.12" Omega="0.0"/>
        <Dynamics Fp="249.0,-30.0" Mp="0.0"/>
    </Agent>
    <Agent Id="110">
        <Kinematics Position="-6.287,-2.698" Velocity="0.0,0.0" Theta="0.132" Omega="0.0"/>
        <Dynamics Fp="185.2,24.6" Mp="0.0"/>
    </Agent>
    <Agent Id="111">
        <Kinematics Position="-6.279,-2.111" Velocity="0.0,0.0" Theta="0.104" Omega="0.0"/>
        <Dynamics Fp="271.6,28.3" Mp="0.0"/>
    </Agent>
    <Agent Id="112">
        <Kinematics Position="-6.321,-1.49" Velocity="0.0,0.0" Theta="0.073" Omega="0.0"/>
        <Dynamics Fp="329.1,24.1" Mp="0.0"/>
    </Agent>
    <Agent Id="113">
        <Kinematics Position="-6.297,-0.883" Velocity="0.0,0.0" Theta="0.043" Omega="0.0"/>
        <Dynamics Fp="212.7,9.3" Mp="0.0"/>
    </Agent>
    <Agent Id="114">
        <Kinematics Position="-6.287,-0.304" Velocity="0.0,0.0" Theta="0.015" Omega="0.0"/>
        <Dynamics Fp="298.3,4.5" Mp="0.0"/>
    </Agent>
    <Agent Id="115">
        <Kinematics Position="-6.314,0.309" Velocity="0.0,0.0" Theta="-0.015" Omega="0.0"/>
        <Dynamics Fp="295.0,-4.5" Mp="0.0"/>
    </Agent>
    <Agent Id="116">
        <Kinematics Position="-6.287,0.909" Velocity="0.0,0.0" Theta="-0.045" Omega="0.0"/>
        <Dynamics Fp="221.3,-9.9" Mp="0.0"/>
    </Agent>
    <Agent Id="117">
        <Kinematics Position="-6.292,1.512" Velocity="0.0,0.0" Theta="-0.074" Omega="0.0"/>
        <Dynamics Fp="225.0,-16.8" Mp="0.0"/>
    </Agent>
    <Agent Id="118">
        <Kinematics Position="-6.276,2.084" Velocity="0.0,0.0" Theta="-0.102" Omega="0.0"/>
        <Dynamics Fp="174.8,-18.0" Mp="0.0"/>
    </Agent>
    <Agent Id="119">
        <Kinematics Position="-6.276,2.697" Velocity="0.0,0.0" Theta="-0.132" Omega="0.0"/>
        <Dynamics Fp="241.9,-32.2" Mp="0.0"/>
    </Agent>
    <Agent Id="120">
        <Kinematics Position="-6.693,-2.389" Velocity="0.0,0.0" Theta="0.115" Omega="0.0"/>
        <Dynamics Fp="234.5,27.1" Mp="0.0"/>
    </Agent>
    <Agent Id="121">
        <Kinematics Position="-6.691,-1.799" Velocity="0.0,0.0" Theta="0.087" Omega="0.0"/>
        <Dynamics Fp="287.7,25.0" Mp="0.0"/>
    </Agent>
    <Agent Id="122">
        <Kinematics Position="-6.698,-1.198" Velocity="0.0,0.0" Theta="0.058" Omega="0.0"/>
        <Dynamics Fp="195.4,11.3" Mp="0.0"/>
    </Agent>
    <Agent Id="123">
        <Kinematics Position="-6.658,-0.615" Velocity="0.0,0.0" Theta="0.03" Omega="0.0"/>
        <Dynamics Fp="278.7,8.3" Mp="0.0"/>
    </Agent>
    <Agent Id="124">
        <Kinematics Position="-6.685,-0.019" Velocity="0.0,0.0" Theta="0.001" Omega="0.0"/>
        <Dynamics Fp="181.1,0.2" Mp="0.0"/>
    </Agent>
    <Agent Id="125">
        <Kinematics Position="-6.691,0.59" Velocity="0.0,0.0" Theta="-0.029" Omega="0.0"/>
        <Dynamics Fp="227.0,-6.5" Mp="0.0"/>
    </Agent>
    <Agent Id="126">
        <Kinematics Position="-6.705,1.195" Velocity="0.0,0.0" Theta="-0.058" Omega="0.0"/>
        <Dynamics Fp="215.2,-12.4" Mp="0.0"/>
    </Agent>
    <Agent Id="127">
        <Kinematics Position="-6.691,1.808" Velocity="0.0,0.0" Theta="-0.087" Omega="0.0"/>
        <Dynamics Fp="258.0,-22.5" Mp="0.0"/>
    </Agent>
    <Agent Id="128">
        <Kinematics Position="-6.666,2.396" Velocity="0.0,0.0" Theta="-0.115" Omega="0.0"/>
        <Dynamics Fp="230.9,-26.8" Mp="0.0"/>
    </Agent>
    <Agent Id="129">
        <Kinematics Position="-7.038,-2.714" Velocity="0.0,0.0" Theta="0.128" Omega="0.0"/>
        <Dynamics Fp="264.6,34.1" Mp="0.0"/>
    </Agent>
    <Agent Id="130">
        <Kinematics Position="-7.064,-2.096" Velocity="0.0,0.0" Theta="0.099" Omega="0.0"/>
        <Dynamics Fp="282.9,28.1" Mp="0.0"/>
    </Agent>
    <Agent Id="131">
        <Kinematics Position="-7.049,-1.507" Velocity="0.0,0.0" Theta="0.071" Omega="0.0"/>
        <Dynamics Fp="258.4,18.5" Mp="0.0"/>
    </Agent>
    <Agent Id="132">
        <Kinematics Position="-7.082,-0.907" Velocity="0.0,0.0" Theta="0.043" Omega="0.0"/>
        <Dynamics Fp="127.3,5.5" Mp="0.0"/>
    </Agent>
    <Agent Id="133">
        <Kinematics Position="-7.03,-0.318" Velocity="0.0,0.0" Theta="0.015" Omega="0.0"/>
        <Dynamics Fp="226.2,3.4" Mp="0.0"/>
    </Agent>
    <Agent Id="134">
        <Kinematics Position="-7.036,0.309" Velocity="0.0,0.0" Theta="-0.015" Omega="0.0"/>
        <Dynamics Fp="315.4,-4.6" Mp="0.0"/>
    </Agent>
    <Agent Id="135">
        <Kinematics Position="-7.056,0.912" Velocity="0.0,0.0" Theta="-0.043" Omega="0.0"/>
        <Dynamics Fp="262.1,-11.3" Mp="0.0"/>
    </Agent>
    <Agent Id="136">
        <Kinematics Position="-7.084,1.516" Velocity="0.0,0.0" Theta="-0.072" Omega="0.0"/>
        <Dynamics Fp="262.5,-18.9" Mp="0.0"/>
    </Agent>
    <Agent Id="137">
        <Kinematics Position="-7.041,2.092" Velocity="0.0,0.0" Theta="-0.099" Omega="0.0"/>
        <Dynamics Fp="273.6,-27.2" Mp="0.0"/>
    </Agent>
    <Agent Id="138">
        <Kinematics Position="-7.077,2.687" Velocity="0.0,0.0" Theta="-0.127" Omega="0.0"/>
        <Dynamics Fp="154.2,-19.7" Mp="0.0"/>
    </Agent>
    <Agent Id="139">
        <Kinematics Position="-7.466,-2.416" Velocity="0.0,0.0" Theta="0.112" Omega="0.0"/>
        <Dynamics Fp="264.5,29.8" Mp="0.0"/>
    </Agent>
    <Agent Id="140">
        <Kinematics Position="-7.462,-1.799" Velocity="0.0,0.0" Theta="0.084" Omega="0.0"/>
        <Dynamics Fp="227.8,19.1" Mp="0.0"/>
    </Agent>
    <Agent Id="141">
        <Kinematics Position="-7.458,-1.203" Velocity="0.0,0.0" Theta="0.056" Omega="0.0"/>
        <Dynamics Fp="210.9,11.8" Mp="0.0"/>
    </Agent>
    <Agent Id="142">
        <Kinematics Position="-7.414,-0.611" Velocity="0.0,0.0" Theta="0.029" Omega="0.0"/>
        <Dynamics Fp="337.4,9.6" Mp="0.0"/>
    </Agent>
    <Agent Id="143">
        <Kinematics Position="-7.423,-0.006" Velocity="0.0,0.0" Theta="0.0" Omega="0.0"/>
        <Dynamics Fp="307.8,0.1" Mp="0.0"/>
    </Agent>
    <Agent Id="144">
        <Kinematics Position="-7.418,0.617" Velocity="0.0,0.0" Theta="-0.029" Omega="0.0"/>
        <Dynamics Fp="167.2,-4.8" Mp="0.0"/>
    </Agent>
    <Agent Id="145">
        <Kinematics Position="-7.426,1.213" Velocity="0.0,0.0" Theta="-0.057" Omega="0.0"/>
        <Dynamics Fp="233.5,-13.2" Mp="0.0"/>
    </Agent>
    <Agent Id="146">
        <Kinematics Position="-7.411,1.796" Velocity="0.0,0.0" Theta="-0.084" Omega="0.0"/>
        <Dynamics Fp="250.6,-21.0" Mp="0.0"/>
    </Agent>
    <Agent Id="147">
        <Kinematics Position="-7.421,2.393" Velocity="0.0,0.0" Theta="-0.111" Omega="0.0"/>
        <Dynamics Fp="141.5,-15.8" Mp="0.0"/>
    </Agent>
</Agents>
