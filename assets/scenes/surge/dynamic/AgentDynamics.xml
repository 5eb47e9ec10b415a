<?xml version="1.0" encoding="utf-8"?>
<Agents>
    <Agent Id="0">
        <Kinematics Position="-3.199,-2.982" Velocity="0.0,0.0" Theta="0.069" Omega="0.0"/>
        <Dynamics Fp="179.8,12.4" Mp="0.0"/>
    </Agent>
    <Agent Id="1">
        <Kinematics Position="-3.211,-2.403" Velocity="0.0,0.0" Theta="0.056" Omega="0.0"/>
        <Dynamics Fp="211.5,11.8" Mp="0.0"/>
    </Agent>
    <Agent Id="2">
        <Kinematics Position="-3.197,-1.819" Velocity="0.0,0.0" Theta="0.042" Omega="0.0"/>
        <Dynamics Fp="231.0,9.7" Mp="0.0"/>
    </Agent>
    <Agent Id="3">
        <Kinematics Position="-3.21,-1.188" Velocity="0.0,0.0" Theta="0.027" Omega="0.0"/>
        <Dynamics Fp="214.1,5.9" Mp="0.0"/>
    </Agent>
    <Agent Id="4">
        <Kinematics Position="-3.222,-0.604" Velocity="0.0,0.0" Theta="0.014" Omega="0.0"/>
        <Dynamics Fp="179.3,2.5" Mp="0.0"/>
    </Agent>
    <Agent Id="5">
        <Kinematics Position="-3.185,-0.009" Velocity="0.0,0.0" Theta="0.0" Omega="0.0"/>
        <Dynamics Fp="294.9,0.1" Mp="0.0"/>
    </Agent>
    <Agent Id="6">
        <Kinematics Position="-3.172,0.609" Velocity="0.0,0.0" Theta="-0.014" Omega="0.0"/>
        <Dynamics Fp="193.8,-2.7" Mp="0.0"/>
    </Agent>
    <Agent Id="7">
        <Kinematics Position="-3.22,1.219" Velocity="0.0,0.0" Theta="-0.028" Omega="0.0"/>
        <Dynamics Fp="264.8,-7.5" Mp="0.0"/>
    </Agent>
    <Agent Id="8">
        <Kinematics Position="-3.193,1.811" Velocity="0.0,0.0" Theta="-0.042" Omega="0.0"/>
        <Dynamics Fp="299.5,-12.6" Mp="0.0"/>
    </Agent>
    <Agent Id="9">
        <Kinematics Position="-3.228,2.401" Velocity="0.0,0.0" Theta="-0.055" Omega="0.0"/>
        <Dynamics Fp="161.1,-8.9" Mp="0.0"/>
    </Agent>
    <Agent Id="10">
        <Kinematics Position="-3.192,3.014" Velocity="0.0,0.0" Theta="-0.07" Omega="0.0"/>
        <Dynamics Fp="187.3,-13.1" Mp="0.0"/>
    </Agent>
    <Agent Id="11">
        <Kinematics Position="-3.56,-2.7" Velocity="0.0,0.0" Theta="0.062" Omega="0.0"/>
        <Dynamics Fp="216.6,13.4" Mp="0.0"/>
    </Agent>
    <Agent Id="12">
        <Kinematics Position="-3.601,-2.087" Velocity="0.0,0.0" Theta="0.048" Omega="0.0"/>
        <Dynamics Fp="254.2,12.2" Mp="0.0"/>
    </Agent>
    <Agent Id="13">
        <Kinematics Position="-3.599,-1.488" Velocity="0.0,0.0" Theta="0.034" Omega="0.0"/>
        <Dynamics Fp="221.7,7.6" Mp="0.0"/>
    </Agent>
    <Agent Id="14">
        <Kinematics Position="-3.559,-0.886" Velocity="0.0,0.0" Theta="0.02" Omega="0.0"/>
        <Dynamics Fp="172.4,3.5" Mp="0.0"/>
    </Agent>
    <Agent Id="15">
        <Kinematics Position="-3.594,-0.32" Velocity="0.0,0.0" Theta="0.007" Omega="0.0"/>
        <Dynamics Fp="189.3,1.4" Mp="0.0"/>
    </Agent>
    <Agent Id="16">
        <Kinematics Position="-3.56,0.291" Velocity="0.0,0.0" Theta="-0.007" Omega="0.0"/>
        <Dynamics Fp="204.1,-1.4" Mp="0.0"/>
    </Agent>
    <Agent Id="17">
        <Kinematics Position="-3.562,0.919" Velocity="0.0,0.0" Theta="-0.021" Omega="0.0"/>
        <Dynamics Fp="262.1,-5.5" Mp="0.0"/>
    </Agent>
    <Agent Id="18">
        <Kinematics Position="-3.556,1.497" Velocity="0.0,0.0" Theta="-0.034" Omega="0.0"/>
        <Dynamics Fp="246.9,-8.5" Mp="0.0"/>
    </Agent>
    <Agent Id="19">
        <Kinematics Position="-3.57,2.117" Velocity="0.0,0.0" Theta="-0.049" Omega="0.0"/>
        <Dynamics Fp="160.1,-7.8" Mp="0.0"/>
    </Agent>
    <Agent Id="20">
        <Kinematics Position="-3.57,2.69" Velocity="0.0,0.0" Theta="-0.062" Omega="0.0"/>
        <Dynamics Fp="165.3,-10.2" Mp="0.0"/>
    </Agent>
    <Agent Id="21">
        <Kinematics Position="-3.94,-3.017" Velocity="0.0,0.0" Theta="0.069" Omega="0.0"/>
        <Dynamics Fp="212.6,14.6" Mp="0.0"/>
    </Agent>
    <Agent Id="22">
        <Kinematics Position="-3.967,-2.407" Velocity="0.0,0.0" Theta="0.055" Omega="0.0"/>
        <Dynamics Fp="258.1,14.1" Mp="0.0"/>
    </Agent>
    <Agent Id="23">
        <Kinematics Position="-3.966,-1.82" Velocity="0.0,0.0" Theta="0.041" Omega="0.0"/>
        <Dynamics Fp="236.2,9.8" Mp="0.0"/>
    </Agent>
    <Agent Id="24">
        <Kinematics Position="-3.984,-1.195" Velocity="0.0,0.0" Theta="0.027" Omega="0.0"/>
        <Dynamics Fp="168.1,4.6" Mp="0.0"/>
    </Agent>
    <Agent Id="25">
        <Kinematics Position="-3.951,-0.603" Velocity="0.0,0.0" Theta="0.014" Omega="0.0"/>
        <Dynamics Fp="237.1,3.3" Mp="0.0"/>
    </Agent>
    <Agent Id="26">
        <Kinematics Position="-3.941,-0.006" Velocity="0.0,0.0" Theta="0.0" Omega="0.0"/>
        <Dynamics Fp="196.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="27">
        <Kinematics Position="-3.93,0.59" Velocity="0.0,0.0" Theta="-0.013" Omega="0.0"/>
        <Dynamics Fp="187.5,-2.5" Mp="0.0"/>
    </Agent>
    <Agent Id="28">
        <Kinematics Position="-3.975,1.211" Velocity="0.0,0.0" Theta="-0.028" Omega="0.0"/>
        <Dynamics Fp="242.5,-6.7" Mp="0.0"/>
    </Agent>
    <Agent Id="29">
        <Kinematics Position="-3.967,1.797" Velocity="0.0,0.0" Theta="-0.041" Omega="0.0"/>
        <Dynamics Fp="192.9,-7.9" Mp="0.0"/>
    </Agent>
    <Agent Id="30">
        <Kinematics Position="-3.955,2.414" Velocity="0.0,0.0" Theta="-0.055" Omega="0.0"/>
        <Dynamics Fp="117.8,-6.5" Mp="0.0"/>
    </Agent>
    <Agent Id="31">
        <Kinematics Position="-3.963,2.995" Velocity="0.0,0.0" Theta="-0.068" Omega="0.0"/>
        <Dynamics Fp="145.2,-9.9" Mp="0.0"/>
    </Agent>
    <Agent Id="32">
        <Kinematics Position="-4.353,-2.707" Velocity="0.0,0.0" Theta="0.061" Omega="0.0"/>
        <Dynamics Fp="185.2,11.3" Mp="0.0"/>
    </Agent>
    <Agent Id="33">
        <Kinematics Position="-4.312,-2.089" Velocity="0.0,0.0" Theta="0.047" Omega="0.0"/>
        <Dynamics Fp="215.9,10.2" Mp="0.0"/>
    </Agent>
    <Agent Id="34">
        <Kinematics Position="-4.334,-1.483" Velocity="0.0,0.0" Theta="0.033" Omega="0.0"/>
        <Dynamics Fp="181.0,6.1" Mp="0.0"/>
    </Agent>
    <Agent Id="35">
        <Kinematics Position="-4.365,-0.9" Velocity="0.0,0.0" Theta="0.02" Omega="0.0"/>
        <Dynamics Fp="259.7,5.3" Mp="0.0"/>
    </Agent>
    <Agent Id="36">
        <Kinematics Position="-4.34,-0.289" Velocity="0.0,0.0" Theta="0.007" Omega="0.0"/>
        <Dynamics Fp="191.7,1.2" Mp="0.0"/>
    </Agent>
    <Agent Id="37">
        <Kinematics Position="-4.338,0.286" Velocity="0.0,0.0" Theta="-0.006" Omega="0.0"/>
        <Dynamics Fp="195.6,-1.3" Mp="0.0"/>
    </Agent>
    <Agent Id="38">
        <Kinematics Position="-4.352,0.914" Velocity="0.0,0.0" Theta="-0.021" Omega="0.0"/>
        <Dynamics Fp="171.8,-3.5" Mp="0.0"/>
    </Agent>
    <Agent Id="39">
        <Kinematics Position="-4.356,1.514" Velocity="0.0,0.0" Theta="-0.034" Omega="0.0"/>
        <Dynamics Fp="159.1,-5.4" Mp="0.0"/>
    </Agent>
    <Agent Id="40">
        <Kinematics Position="-4.332,2.108" Velocity="0.0,0.0" Theta="-0.048" Omega="0.0"/>
        <Dynamics Fp="185.4,-8.8" Mp="0.0"/>
    </Agent>
    <Agent Id="41">
        <Kinematics Position="-4.346,2.718" Velocity="0.0,0.0" Theta="-0.061" Omega="0.0"/>
        <Dynamics Fp="298.1,-18.3" Mp="0.0"/>
    </Agent>
    <Agent Id="42">
        <Kinematics Position="-4.705,-3.006" Velocity="0.0,0.0" Theta="0.067" Omega="0.0"/>
        <Dynamics Fp="205.9,13.8" Mp="0.0"/>
    </Agent>
    <Agent Id="43">
        <Kinematics Position="-4.727,-2.4" Velocity="0.0,0.0" Theta="0.054" Omega="0.0"/>
        <Dynamics Fp="163.6,8.8" Mp="0.0"/>
    </Agent>
    <Agent Id="44">
        <Kinematics Position="-4.692,-1.809" Velocity="0.0,0.0" Theta="0.04" Omega="0.0"/>
        <Dynamics Fp="189.7,7.7" Mp="0.0"/>
    </Agent>
    <Agent Id="45">
        <Kinematics Position="-4.737,-1.184" Velocity="0.0,0.0" Theta="0.026" Omega="0.0"/>
        <Dynamics Fp="187.6,5.0" Mp="0.0"/>
    </Agent>
    <Agent Id="46">
        <Kinematics Position="-4.69,-0.61" Velocity="0.0,0.0" Theta="0.014" Omega="0.0"/>
        <Dynamics Fp="201.0,2.7" Mp="0.0"/>
    </Agent>
    <Agent Id="47">
        <Kinematics Position="-4.702,0.005" Velocity="0.0,0.0" Theta="0.0" Omega="0.0"/>
        <Dynamics Fp="164.5,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="48">
        <Kinematics Position="-4.748,0.598" Velocity="0.0,0.0" Theta="-0.013" Omega="0.0"/>
        <Dynamics Fp="178.8,-2.4" Mp="0.0"/>
    </Agent>
    <Agent Id="49">
        <Kinematics Position="-4.742,1.189" Velocity="0.0,0.0" Theta="-0.027" Omega="0.0"/>
        <Dynamics Fp="256.3,-6.8" Mp="0.0"/>
    </Agent>
    <Agent Id="50">
        <Kinematics Position="-4.703,1.804" Velocity="0.0,0.0" Theta="-0.04" Omega="0.0"/>
        <Dynamics Fp="346.8,-14.0" Mp="0.0"/>
    </Agent>
    <Agent Id="51">
        <Kinematics Position="-4.714,2.392" Velocity="0.0,0.0" Theta="-0.053" Omega="0.0"/>
        <Dynamics Fp="189.2,-10.1" Mp="0.0"/>
    </Agent>
    <Agent Id="52">
        <Kinematics Position="-4.745,3.019" Velocity="0.0,0.0" Theta="-0.067" Omega="0.0"/>
        <Dynamics Fp="171.9,-11.6" Mp="0.0"/>
    </Agent>
    <Agent Id="53">
        <Kinematics Position="-5.098,-2.696" Velocity="0.0,0.0" Theta="0.06" Omega="0.0"/>
        <Dynamics Fp="187.0,11.2" Mp="0.0"/>
    </Agent>
    <Agent Id="54">
        <Kinematics Position="-5.09,-2.097" Velocity="0.0,0.0" Theta="0.046" Omega="0.0"/>
        <Dynamics Fp="191.6,8.9" Mp="0.0"/>
    </Agent>
    <Agent Id="55">
        <Kinematics Position="-5.121,-1.5" Velocity="0.0,0.0" Theta="0.033" Omega="0.0"/>
        <Dynamics Fp="225.8,7.5" Mp="0.0"/>
    </Agent>
    <Agent Id="56">
        <Kinematics Position="-5.113,-0.915" Velocity="0.0,0.0" Theta="0.02" Omega="0.0"/>
        <Dynamics Fp="175.3,3.6" Mp="0.0"/>
    </Agent>
    <Agent Id="57">
        <Kinematics Position="-5.118,-0.299" Velocity="0.0,0.0" Theta="0.007" Omega="0.0"/>
        <Dynamics Fp="154.9,1.0" Mp="0.0"/>
    </Agent>
    <Agent Id="58">
        <Kinematics Position="-5.073,0.312" Velocity="0.0,0.0" Theta="-0.007" Omega="0.0"/>
        <Dynamics Fp="145.5,-1.0" Mp="0.0"/>
    </Agent>
    <Agent Id="59">
        <Kinematics Position="-5.074,0.881" Velocity="0.0,0.0" Theta="-0.02" Omega="0.0"/>
        <Dynamics Fp="184.6,-3.6" Mp="0.0"/>
    </Agent>
    <Agent Id="60">
        <Kinematics Position="-5.124,1.504" Velocity="0.0,0.0" Theta="-0.033" Omega="0.0"/>
        <Dynamics Fp="210.0,-7.0" Mp="0.0"/>
    </Agent>
    <Agent Id="61">
        <Kinematics Position="-5.113,2.084" Velocity="0.0,0.0" Theta="-0.046" Omega="0.0"/>
        <Dynamics Fp="248.3,-11.5" Mp="0.0"/>
    </Agent>
    <Agent Id="62">
        <Kinematics Position="-5.094,2.681" Velocity="0.0,0.0" Theta="-0.059" Omega="0.0"/>
        <Dynamics Fp="210.2,-12.5" Mp="0.0"/>
    </Agent>
    <Agent Id="63">
        <Kinematics Position="-5.501,-3.005" Velocity="0.0,0.0" Theta="0.066" Omega="0.0"/>
        <Dynamics Fp="195.8,12.9" Mp="0.0"/>
    </Agent>
    <Agent Id="64">
        <Kinematics Position="-5.497,-2.403" Velocity="0.0,0.0" Theta="0.053" Omega="0.0"/>
        <Dynamics Fp="185.5,9.8" Mp="0.0"/>
    </Agent>
    <Agent Id="65">
        <Kinematics Position="-5.491,-1.819" Velocity="0.0,0.0" Theta="0.04" Omega="0.0"/>
        <Dynamics Fp="200.6,8.0" Mp="0.0"/>
    </Agent>
    <Agent Id="66">
        <Kinematics Position="-5.504,-1.181" Velocity="0.0,0.0" Theta="0.026" Omega="0.0"/>
        <Dynamics Fp="170.4,4.4" Mp="0.0"/>
    </Agent>
    <Agent Id="67">
        <Kinematics Position="-5.502,-0.605" Velocity="0.0,0.0" Theta="0.013" Omega="0.0"/>
        <Dynamics Fp="209.7,2.8" Mp="0.0"/>
    </Agent>
    <Agent Id="68">
        <Kinematics Position="-5.505,0.017" Velocity="0.0,0.0" Theta="0.0" Omega="0.0"/>
        <Dynamics Fp="193.4,-0.1" Mp="0.0"/>
    </Agent>
    <Agent Id="69">
        <Kinematics Position="-5.503,0.599" Velocity="0.0,0.0" Theta="-0.013" Omega="0.0"/>
        <Dynamics Fp="240.2,-3.2" Mp="0.0"/>
    </Agent>
    <Agent Id="70">
        <Kinematics Position="-5.473,1.181" Velocity="0.0,0.0" Theta="-0.026" Omega="0.0"/>
        <Dynamics Fp="225.3,-5.9" Mp="0.0"/>
    </Agent>
    <Agent Id="71">
        <Kinematics Position="-5.455,1.807" Velocity="0.0,0.0" Theta="-0.04" Omega="0.0"/>
        <Dynamics Fp="194.1,-7.7" Mp="0.0"/>
    </Agent>
    <Agent Id="72">
        <Kinematics Position="-5.509,2.383" Velocity="0.0,0.0" Theta="-0.052" Omega="0.0"/>
        <Dynamics Fp="160.2,-8.4" Mp="0.0"/>
    </Agent>
    <Agent Id="73">
        <Kinematics Position="-5.453,2.994" Velocity="0.0,0.0" Theta="-0.066" Omega="0.0"/>
        <Dynamics Fp="242.6,-16.0" Mp="0.0"/>
    </Agent>
    <Agent Id="74">
        <Kinematics Position="-5.88,-2.709" Velocity="0.0,0.0" Theta="0.059" Omega="0.0"/>
        <Dynamics Fp="204.8,12.1" Mp="0.0"/>
    </Agent>
    <Agent Id="75">
        <Kinematics Position="-5.86,-2.103" Velocity="0.0,0.0" Theta="0.046" Omega="0.0"/>
        <Dynamics Fp="188.2,8.6" Mp="0.0"/>
    </Agent>
    <Agent Id="76">
        <Kinematics Position="-5.84,-1.518" Velocity="0.0,0.0" Theta="0.033" Omega="0.0"/>
        <Dynamics Fp="208.0,6.9" Mp="0.0"/>
    </Agent>
    <Agent Id="77">
        <Kinematics Position="-5.853,-0.91" Velocity="0.0,0.0" Theta="0.02" Omega="0.0"/>
        <Dynamics Fp="255.6,5.1" Mp="0.0"/>
    </Agent>
    <Agent Id="78">
        <Kinematics Position="-5.851,-0.297" Velocity="0.0,0.0" Theta="0.006" Omega="0.0"/>
        <Dynamics Fp="168.3,1.1" Mp="0.0"/>
    </Agent>
    <Agent Id="79">
        <Kinematics Position="-5.877,0.286" Velocity="0.0,0.0" Theta="-0.006" Omega="0.0"/>
        <Dynamics Fp="164.9,-1.0" Mp="0.0"/>
    </Agent>
    <Agent Id="80">
        <Kinematics Position="-5.868,0.882" Velocity="0.0,0.0" Theta="-0.019" Omega="0.0"/>
        <Dynamics Fp="189.7,-3.6" Mp="0.0"/>
    </Agent>
    <Agent Id="81">
        <Kinematics Position="-5.886,1.483" Velocity="0.0,0.0" Theta="-0.032" Omega="0.0"/>
        <Dynamics Fp="173.0,-5.6" Mp="0.0"/>
    </Agent>
    <Agent Id="82">
        <Kinematics Position="-5.842,2.091" Velocity="0.0,0.0" Theta="-0.046" Omega="0.0"/>
        <Dynamics Fp="222.7,-10.2" Mp="0.0"/>
    </Agent>
    <Agent Id="83">
        <Kinematics Position="-5.845,2.685" Velocity="0.0,0.0" Theta="-0.059" Omega="0.0"/>
        <Dynamics Fp="182.6,-10.7" Mp="0.0"/>
    </Agent>
    <Agent Id="84">
        <Kinematics Position="-6.259,-2.995" Velocity="0.0,0.0" Theta="0.065" Omega="0.0"/>
        <Dynamics Fp="283.4,18.3" Mp="0.0"/>
    </Agent>
    <Agent Id="85">
        <Kinematics Position="-6.24,-2.399" Velocity="0.0,0.0" Theta="0.052" Omega="0.0"/>
        <Dynamics Fp="191.2,9.9" Mp="0.0"/>
    </Agent>
    <Agent Id="86">
        <Kinematics Position="-6.257,-1.789" Velocity="0.0,0.0" Theta="0.039" Omega="0.0"/>
        <Dynamics Fp="239.5,9.3" Mp="0.0"/>
    </Agent>
    <Agent Id="87">
        <Kinematics Position="-6.239,-1.208" Velocity="0.0,0.0" Theta="0.026" Omega="0.0"/>
        <Dynamics Fp="220.0,5.7" Mp="0.0"/>
    </Agent>
    <Agent Id="88">
        <Kinematics Position="-6.247,-0.595" Velocity="0.0,0.0" Theta="0.013" Omega="0.0"/>
        <Dynamics Fp="256.1,3.3" Mp="0.0"/>
    </Agent>
    <Agent Id="89">
        <Kinematics Position="-6.22,-0.018" Velocity="0.0,0.0" Theta="0.0" Omega="0.0"/>
        <Dynamics Fp="202.2,0.1" Mp="0.0"/>
    </Agent>
    <Agent Id="90">
        <Kinematics Position="-6.215,0.607" Velocity="0.0,0.0" Theta="-0.013" Omega="0.0"/>
        <Dynamics Fp="271.0,-3.6" Mp="0.0"/>
    </Agent>
    <Agent Id="91">
        <Kinematics Position="-6.244,1.205" Velocity="0.0,0.0" Theta="-0.026" Omega="0.0"/>
        <Dynamics Fp="252.3,-6.6" Mp="0.0"/>
    </Agent>
    <Agent Id="92">
        <Kinematics Position="-6.258,1.794" Velocity="0.0,0.0" Theta="-0.039" Omega="0.0"/>
        <Dynamics Fp="253.5,-9.8" Mp="0.0"/>
    </Agent>
    <Agent Id="93">
        <Kinematics Position="-6.263,2.419" Velocity="0.0,0.0" Theta="-0.052" Omega="0.0"/>
        <Dynamics Fp="233.5,-12.2" Mp="0.0"/>
    </Agent>
    <Agent Id="94">
        <Kinematics Position="-6.249,3.018" Velocity="0.0,0.0" Theta="-0.065" Omega="0.0"/>
        <Dynamics Fp="264.8,-17.3" Mp="0.0"/>
    </Agent>
    <Agent Id="95">
        <Kinematics Position="-6.638,-2.701" Velocity="0.0,0.0" Theta="0.058" Omega="0.0"/>
        <Dynamics Fp="265.6,15.4" Mp="0.0"/>
    </Agent>
    <Agent Id="96">
        <Kinematics Position="-6.635,-2.116" Velocity="0.0,0.0" Theta="0.045" Omega="0.0"/>
        <Dynamics Fp="177.3,8.0" Mp="0.0"/>
    </Agent>
    <Agent Id="97">
        <Kinematics Position="-6.627,-1.481" Velocity="0.0,0.0" Theta="0.032" Omega="0.0"/>
        <Dynamics Fp="206.1,6.5" Mp="0.0"/>
    </Agent>
    <Agent Id="98">
        <Kinematics Position="-6.601,-0.901" Velocity="0.0,0.0" Theta="0.019" Omega="0.0"/>
        <Dynamics Fp="201.0,3.9" Mp="0.0"/>
    </Agent>
    <Agent Id="99">
        <Kinematics Position="-6.593,-0.282" Velocity="0.0,0.0" Theta="0.006" Omega="0.0"/>
        <Dynamics Fp="227.0,1.4" Mp="0.0"/>
    </Agent>
    <Agent Id="100">
        <Kinematics Position="-6.607,0.289" Velocity="0.0,0.0" Theta="-0.006" Omega="0.0"/>
        <Dynamics Fp="152.8,-0.9" Mp="0.0"/>
    </Agent>
    <Agent Id="101">
        <Kinematics Position="-6.626,0.894" Velocity="0.0,0.0" Theta="-0.019" Omega="0.0"/>
        <Dynamics Fp="172.4,-3.3" Mp="0.0"/>
    </Agent>
    <Agent Id="102">
        <Kinematics Position="-6.613,1.482" Velocity="0.0,0.0" Theta="-0.032" Omega="0.0"/>
        <Dynamics Fp="214.5,-6.8" Mp="0.0"/>
    </Agent>
    <Agent Id="103">
        <Kinematics Position="-6.59,2.109" Velocity="0.0,0.0" Theta="-0.045" Omega="0.0"/>
        <Dynamics Fp="164.1,-7.4" Mp="0.0"/>
    </Agent>
    <Agent Id="104">
        <Kinematics Position="-6.609,2.698" Velocity="0.0,0.0" Theta="-0.058" Omega="0.0"/>
        <Dynamics Fp="215.4,-12.5" Mp="0.0"/>
    </Agent>
    <Agent Id="105">
        <Kinematics Position="-7.012,-2.999" Velocity="0.0,0.0" Theta="0.064" Omega="0.0"/>
        <Dynamics Fp="209.4,13.4" Mp="0.0"/>
    </Agent>
    <Agent Id="106">
        <Kinematics Position="-6.998,-2.414" Velocity="0.0,0.0" Theta="0.051" Omega="0.0"/>
        <Dynamics Fp="211.2,10.8" Mp="0.0"/>
    </Agent>
    <Agent Id="107">
        <Kinematics Position="-7.002,-1.788" Velocity="0.0,0.0" Theta="0.038" Omega="0.0"/>
        <Dynamics Fp="236.2,9.0" Mp="0.0"/>
    </Agent>
    <Agent Id="108">
        <Kinematics Position="-6.978,-1.212" Velocity="0.0,0.0" Theta="0.026" Omega="0.0"/>
        <Dynamics Fp="278.4,7.2" Mp="0.0"/>
    </Agent>
    <Agent Id="109">
        <Kinematics Position="-7.022,-0.598" Velocity="0.0,0.0" Theta="0.013" Omega="0.0"/>
        <Dynamics Fp="234.1,3.0" Mp="0.0"/>
    </Agent>
    <Agent Id="110">
        <Kinematics Position="-6.987,0.002" Velocity="0.0,0.0" Theta="0.0" Omega="0.0"/>
        <Dynamics Fp="174.4,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="111">
        <Kinematics Position="-6.979,0.589" Velocity="0.0,0.0" Theta="-0.013" Omega="0.0"/>
        <Dynamics Fp="254.9,-3.2" Mp="0.0"/>
    </Agent>
    <Agent Id="112">
        <Kinematics Position="-7.021,1.21" Velocity="0.0,0.0" Theta="-0.026" Omega="0.0"/>
        <Dynamics Fp="307.8,-7.9" Mp="0.0"/>
    </Agent>
    <Agent Id="113">
        <Kinematics Position="-6.997,1.817" Velocity="0.0,0.0" Theta="-0.039" Omega="0.0"/>
        <Dynamics Fp="198.5,-7.7" Mp="0.0"/>
    </Agent>
    <Agent Id="114">
        <Kinematics Position="-6.987,2.396" Velocity="0.0,0.0" Theta="-0.051" Omega="0.0"/>
        <Dynamics Fp="278.1,-14.2" Mp="0.0"/>
    </Agent>
    <Agent Id="115">
        <Kinematics Position="-7.014,3.009" Velocity="0.0,0.0" Theta="-0.064" Omega="0.0"/>
        <Dynamics Fp="274.8,-17.6" Mp="0.0"/>
    </Agent>
    <Agent Id="116">
        <Kinematics Position="-7.367,-2.691" Velocity="0.0,0.0" Theta="0.057" Omega="0.0"/>
        <Dynamics Fp="206.4,11.7" Mp="0.0"/>
    </Agent>
    <Agent Id="117">
        <Kinematics Position="-7.372,-2.088" Velocity="0.0,0.0" Theta="0.044" Omega="0.0"/>
        <Dynamics Fp="210.3,9.3" Mp="0.0"/>
    </Agent>
    <Agent Id="118">
        <Kinematics Position="-7.356,-1.516" Velocity="0.0,0.0" Theta="0.032" Omega="0.0"/>
        <Dynamics Fp="163.9,5.2" Mp="0.0"/>
    </Agent>
    <Agent Id="119">
        <Kinematics Position="-7.356,-0.903" Velocity="0.0,0.0" Theta="0.019" Omega="0.0"/>
        <Dynamics Fp="227.7,4.3" Mp="0.0"/>
    </Agent>
    <Agent Id="120">
        <Kinematics Position="-7.393,-0.289" Velocity="0.0,0.0" Theta="0.006" Omega="0.0"/>
        <Dynamics Fp="220.4,1.3" Mp="0.0"/>
    </Agent>
    <Agent Id="121">
        <Kinematics Position="-7.391,0.301" Velocity="0.0,0.0" Theta="-0.006" Omega="0.0"/>
        <Dynamics Fp="269.5,-1.7" Mp="0.0"/>
    </Agent>
    <Agent Id="122">
        <Kinematics Position="-7.398,0.902" Velocity="0.0,0.0" Theta="-0.019" Omega="0.0"/>
        <Dynamics Fp="182.6,-3.5" Mp="0.0"/>
    </Agent>
    <Agent Id="123">
        <Kinematics Position="-7.358,1.485" Velocity="0.0,0.0" Theta="-0.031" Omega="0.0"/>
        <Dynamics Fp="260.1,-8.2" Mp="0.0"/>
    </Agent>
    <Agent Id="124">
        <Kinematics Position="-7.385,2.081" Velocity="0.0,0.0" Theta="-0.044" Omega="0.0"/>
        <Dynamics Fp="168.9,-7.4" Mp="0.0"/>
    </Agent>
    <Agent Id="125">
        <Kinematics Position="-7.391,2.69" Velocity="0.0,0.0" Theta="-0.057" Omega="0.0"/>
        <Dynamics Fp="211.6,-12.0" Mp="0.0"/>
    </Agent>
    <Agent Id="126">
        <Kinematics Position="-7.785,-3.005" Velocity="0.0,0.0" Theta="0.063" Omega="0.0"/>
        <Dynamics Fp="200.8,12.6" Mp="0.0"/>
    </Agent>
    <Agent Id="127">
        <Kinematics Position="-7.771,-2.392" Velocity="0.0,0.0" Theta="0.05" Omega="0.0"/>
        <Dynamics Fp="241.4,12.1" Mp="0.0"/>
    </Agent>
    <Agent Id="128">
        <Kinematics Position="-7.746,-1.804" Velocity="0.0,0.0" Theta="0.038" Omega="0.0"/>
        <Dynamics Fp="216.8,8.2" Mp="0.0"/>
    </Agent>
    <Agent Id="129">
        <Kinematics Position="-7.738,-1.214" Velocity="0.0,0.0" Theta="0.025" Omega="0.0"/>
        <Dynamics Fp="248.9,6.3" Mp="0.0"/>
    </Agent>
    <Agent Id="130">
        <Kinematics Position="-7.764,-0.596" Velocity="0.0,0.0" Theta="0.012" Omega="0.0"/>
        <Dynamics Fp="265.3,3.3" Mp="0.0"/>
    </Agent>
    <Agent Id="131">
        <Kinematics Position="-7.749,-0.007" Velocity="0.0,0.0" Theta="0.0" Omega="0.0"/>
        <Dynamics Fp="241.8,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="132">
        <Kinematics Position="-7.782,0.593" Velocity="0.0,0.0" Theta="-0.012" Omega="0.0"/>
        <Dynamics Fp="119.0,-1.5" Mp="0.0"/>
    </Agent>
    <Agent Id="133">
        <Kinematics Position="-7.73,1.182" Velocity="0.0,0.0" Theta="-0.025" Omega="0.0"/>
        <Dynamics Fp="211.0,-5.2" Mp="0.0"/>
    </Agent>
    <Agent Id="134">
        <Kinematics Position="-7.736,1.809" Velocity="0.0,0.0" Theta="-0.038" Omega="0.0"/>
        <Dynamics Fp="294.2,-11.1" Mp="0.0"/>
    </Agent>
    <Agent Id="135">
        <Kinematics Position="-7.756,2.412" Velocity="0.0,0.0" Theta="-0.05" Omega="0.0"/>
        <Dynamics Fp="244.5,-12.3" Mp="0.0"/>
    </Agent>
    <Agent Id="136">
        <Kinematics Position="-7.784,3.016" Velocity="0.0,0.0" Theta="-0.063" Omega="0.0"/>
        <Dynamics Fp="245.1,-15.5" Mp="0.0"/>
    </Agent>
    <Agent Id="137">
        <Kinematics Position="-8.121,-2.708" Velocity="0.0,0.0" Theta="0.056" Omega="0.0"/>
        <Dynamics Fp="256.2,14.4" Mp="0.0"/>
    </Agent>
    <Agent Id="138">
        <Kinematics Position="-8.157,-2.113" Velocity="0.0,0.0" Theta="0.044" Omega="0.0"/>
        <Dynamics Fp="144.9,6.4" Mp="0.0"/>
    </Agent>
    <Agent Id="139">
        <Kinematics Position="-8.166,-1.516" Velocity="0.0,0.0" Theta="0.031" Omega="0.0"/>
        <Dynamics Fp="248.3,7.8" Mp="0.0"/>
    </Agent>
    <Agent Id="140">
        <Kinematics Position="-8.162,-0.899" Velocity="0.0,0.0" Theta="0.019" Omega="0.0"/>
        <Dynamics Fp="213.4,4.0" Mp="0.0"/>
    </Agent>
    <Agent Id="141">
        <Kinematics Position="-8.158,-0.303" Velocity="0.0,0.0" Theta="0.006" Omega="0.0"/>
        <Dynamics Fp="197.2,1.2" Mp="0.0"/>
    </Agent>
    <Agent Id="142">
        <Kinematics Position="-8.114,0.289" Velocity="0.0,0.0" Theta="-0.006" Omega="0.0"/>
        <Dynamics Fp="315.0,-1.9" Mp="0.0"/>
    </Agent>
    <Agent Id="143">
        <Kinematics Position="-8.123,0.894" Velocity="0.0,0.0" Theta="-0.019" Omega="0.0"/>
        <Dynamics Fp="287.3,-5.3" Mp="0.0"/>
    </Agent>
    <Agent Id="144">
        <Kinematics Position="-8.118,1.517" Velocity="0.0,0.0" Theta="-0.032" Omega="0.0"/>
        <Dynamics Fp="156.1,-4.9" Mp="0.0"/>
    </Agent>
    <Agent Id="145">
        <Kinematics Position="-8.126,2.113" Velocity="0.0,0.0" Theta="-0.044" Omega="0.0"/>
        <Dynamics Fp="218.1,-9.6" Mp="0.0"/>
    </Agent>
    <Agent Id="146">
        <Kinematics Position="-8.111,2.696" Velocity="0.0,0.0" Theta="-0.056" Omega="0.0"/>
        <Dynamics Fp="234.4,-13.1" Mp="0.0"/>
    </Agent>
    <Agent Id="147">
        <Kinematics Position="-8.501,-3.007" Velocity="0.0,0.0" Theta="0.062" Omega="0.0"/>
        <Dynamics Fp="132.6,8.2" Mp="0.0"/>
    </Agent>
    <Agent Id="148">
        <Kinematics Position="-8.529,-2.405" Velocity="0.0,0.0" Theta="0.05" Omega="0.0"/>
        <Dynamics Fp="144.0,7.1" Mp="0.0"/>
    </Agent>
    <Agent Id="149">
        <Kinematics Position="-8.504,-1.782" Velocity="0.0,0.0" Theta="0.037" Omega="0.0"/>
        <Dynamics Fp="151.6,5.6" Mp="0.0"/>
    </Agent>
    <Agent Id="150">
        <Kinematics Position="-8.529,-1.217" Velocity="0.0,0.0" Theta="0.025" Omega="0.0"/>
        <Dynamics Fp="171.9,4.3" Mp="0.0"/>
    </Agent>
    <Agent Id="151">
        <Kinematics Position="-8.516,-0.584" Velocity="0.0,0.0" Theta="0.012" Omega="0.0"/>
        <Dynamics Fp="289.1,3.5" Mp="0.0"/>
    </Agent>
    <Agent Id="152">
        <Kinematics Position="-8.494,0.004" Velocity="0.0,0.0" Theta="0.0" Omega="0.0"/>
        <Dynamics Fp="202.1,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="153">
        <Kinematics Position="-8.544,0.601" Velocity="0.0,0.0" Theta="-0.012" Omega="0.0"/>
        <Dynamics Fp="215.0,-2.7" Mp="0.0"/>
    </Agent>
    <Agent Id="154">
        <Kinematics Position="-8.55,1.188" Velocity="0.0,0.0" Theta="-0.024" Omega="0.0"/>
        <Dynamics Fp="245.8,-6.0" Mp="0.0"/>
    </Agent>
    <Agent Id="155">
        <Kinematics Position="-8.538,1.791" Velocity="0.0,0.0" Theta="-0.037" Omega="0.0"/>
        <Dynamics Fp="252.9,-9.3" Mp="0.0"/>
    </Agent>
    <Agent Id="156">
        <Kinematics Position="-8.537,2.404" Velocity="0.0,0.0" Theta="-0.049" Omega="0.0"/>
        <Dynamics Fp="181.5,-9.0" Mp="0.0"/>
    </Agent>
    <Agent Id="157">
        <Kinematics Position="-8.515,3.013" Velocity="0.0,0.0" Theta="-0.062" Omega="0.0"/>
        <Dynamics Fp="255.9,-15.9" Mp="0.0"/>
    </Agent>
    <Agent Id="158">
        <Kinematics Position="-8.924,-2.699" Velocity="0.0,0.0" Theta="0.055" Omega="0.0"/>
        <Dynamics Fp="252.7,13.9" Mp="0.0"/>
    </Agent>
    <Agent Id="159">
        <Kinematics Position="-8.901,-2.108" Velocity="0.0,0.0" Theta="0.043" Omega="0.0"/>
        <Dynamics Fp="211.0,9.1" Mp="0.0"/>
    </Agent>
    <Agent Id="160">
        <Kinematics Position="-8.923,-1.499" Velocity="0.0,0.0" Theta="0.031" Omega="0.0"/>
        <Dynamics Fp="239.7,7.3" Mp="0.0"/>
    </Agent>
    <Agent Id="161">
        <Kinematics Position="-8.871,-0.905" Velocity="0.0,0.0" Theta="0.019" Omega="0.0"/>
        <Dynamics Fp="249.5,4.6" Mp="0.0"/>
    </Agent>
    <Agent Id="162">
        <Kinematics Position="-8.904,-0.288" Velocity="0.0,0.0" Theta="0.006" Omega="0.0"/>
        <Dynamics Fp="115.9,0.7" Mp="0.0"/>
    </Agent>
    <Agent Id="163">
        <Kinematics Position="-8.887,0.288" Velocity="0.0,0.0" Theta="-0.006" Omega="0.0"/>
        <Dynamics Fp="199.0,-1.2" Mp="0.0"/>
    </Agent>
    <Agent Id="164">
        <Kinematics Position="-8.874,0.886" Velocity="0.0,0.0" Theta="-0.018" Omega="0.0"/>
        <Dynamics Fp="182.4,-3.3" Mp="0.0"/>
    </Agent>
    <Agent Id="165">
        <Kinematics Position="-8.915,1.492" Velocity="0.0,0.0" Theta="-0.03" Omega="0.0"/>
        <Dynamics Fp="180.2,-5.5" Mp="0.0"/>
    </Agent>
    <Agent Id="166">
        <Kinematics Position="-8.913,2.109" Velocity="0.0,0.0" Theta="-0.043" Omega="0.0"/>
        <Dynamics Fp="194.2,-8.4" Mp="0.0"/>
    </Agent>
    <Agent Id="167">
        <Kinematics Position="-8.909,2.702" Velocity="0.0,0.0" Theta="-0.055" Omega="0.0"/>
        <Dynamics Fp="277.3,-15.3" Mp="0.0"/>
    </Agent>
    <Agent Id="168">
        <Kinematics Position="-9.284,-2.985" Velocity="0.0,0.0" Theta="0.06" Omega="0.0"/>
        <Dynamics Fp="163.2,9.9" Mp="0.0"/>
    </Agent>
    <Agent Id="169">
        <Kinematics Position="-9.283,-2.391" Velocity="0.0,0.0" Theta="0.048" Omega="0.0"/>
        <Dynamics Fp="249.1,12.1" Mp="0.0"/>
    </Agent>
    <Agent Id="170">
        <Kinematics Position="-9.271,-1.782" Velocity="0.0,0.0" Theta="0.036" Omega="0.0"/>
        <Dynamics Fp="201.0,7.3" Mp="0.0"/>
    </Agent>
    <Agent Id="171">
        <Kinematics Position="-9.296,-1.189" Velocity="0.0,0.0" Theta="0.024" Omega="0.0"/>
        <Dynamics Fp="215.1,5.2" Mp="0.0"/>
    </Agent>
    <Agent Id="172">
        <Kinematics Position="-9.301,-0.586" Velocity="0.0,0.0" Theta="0.012" Omega="0.0"/>
        <Dynamics Fp="171.9,2.0" Mp="0.0"/>
    </Agent>
    <Agent Id="173">
        <Kinematics Position="-9.289,0.02" Velocity="0.0,0.0" Theta="0.0" Omega="0.0"/>
        <Dynamics Fp="204.4,-0.1" Mp="0.0"/>
    </Agent>
    <Agent Id="174">
        <Kinematics Position="-9.291,0.609" Velocity="0.0,0.0" Theta="-0.012" Omega="0.0"/>
        <Dynamics Fp="219.5,-2.7" Mp="0.0"/>
    </Agent>
    <Agent Id="175">
        <Kinematics Position="-9.307,1.215" Velocity="0.0,0.0" Theta="-0.025" Omega="0.0"/>
        <Dynamics Fp="143.0,-3.5" Mp="0.0"/>
    </Agent>
    <Agent Id="176">
        <Kinematics Position="-9.262,1.793" Velocity="0.0,0.0" Theta="-0.036" Omega="0.0"/>
        <Dynamics Fp="111.1,-4.0" Mp="0.0"/>
    </Agent>
    <Agent Id="177">
        <Kinematics Position="-9.292,2.395" Velocity="0.0,0.0" Theta="-0.049" Omega="0.0"/>
        <Dynamics Fp="167.8,-8.2" Mp="0.0"/>
    </Agent>
    <Agent Id="178">
        <Kinematics Position="-9.258,3.015" Velocity="0.0,0.0" Theta="-0.061" Omega="0.0"/>
        <Dynamics Fp="219.8,-13.5" Mp="0.0"/>
    </Agent>
    <Agent Id="179">
        <Kinematics Position="-9.638,-2.704" Velocity="0.0,0.0" Theta="0.054" Omega="0.0"/>
        <Dynamics Fp="197.0,10.7" Mp="0.0"/>
    </Agent>
    <Agent Id="180">
        <Kinematics Position="-9.685,-2.114" Velocity="0.0,0.0" Theta="0.043" Omega="0.0"/>
        <Dynamics Fp="229.6,9.8" Mp="0.0"/>
    </Agent>
    <Agent Id="181">
        <Kinematics Position="-9.679,-1.487" Velocity="0.0,0.0" Theta="0.03" Omega="0.0"/>
        <Dynamics Fp="230.8,6.9" Mp="0.0"/>
    </Agent>
    <Agent Id="182">
        <Kinematics Position="-9.67,-0.916" Velocity="0.0,0.0" Theta="0.018" Omega="0.0"/>
        <Dynamics Fp="163.8,3.0" Mp="0.0"/>
    </Agent>
    <Agent Id="183">
        <Kinematics Position="-9.657,-0.295" Velocity="0.0,0.0" Theta="0.006" Omega="0.0"/>
        <Dynamics Fp="274.5,1.6" Mp="0.0"/>
    </Agent>
    <Agent Id="184">
        <Kinematics Position="-9.653,0.31" Velocity="0.0,0.0" Theta="-0.006" Omega="0.0"/>
        <Dynamics Fp="202.8,-1.3" Mp="0.0"/>
    </Agent>
    <Agent Id="185">
        <Kinematics Position="-9.641,0.888" Velocity="0.0,0.0" Theta="-0.018" Omega="0.0"/>
        <Dynamics Fp="184.9,-3.3" Mp="0.0"/>
    </Agent>
    <Agent Id="186">
        <Kinematics Position="-9.647,1.515" Velocity="0.0,0.0" Theta="-0.031" Omega="0.0"/>
        <Dynamics Fp="187.3,-5.7" Mp="0.0"/>
    </Agent>
    <Agent Id="187">
        <Kinematics Position="-9.634,2.082" Velocity="0.0,0.0" Theta="-0.042" Omega="0.0"/>
        <Dynamics Fp="265.3,-11.1" Mp="0.0"/>
    </Agent>
    <Agent Id="188">
        <Kinematics Position="-9.642,2.706" Velocity="0.0,0.0" Theta="-0.054" Omega="0.0"/>
        <Dynamics Fp="159.3,-8.7" Mp="0.0"/>
    </Agent>
    <Agent Id="189">
        <Kinematics Position="-10.043,-2.983" Velocity="0.0,0.0" Theta="0.06" Omega="0.0"/>
        <Dynamics Fp="264.7,15.8" Mp="0.0"/>
    </Agent>
    <Agent Id="190">
        <Kinematics Position="-10.012,-2.383" Velocity="0.0,0.0" Theta="0.048" Omega="0.0"/>
        <Dynamics Fp="171.0,8.2" Mp="0.0"/>
    </Agent>
    <Agent Id="191">
        <Kinematics Position="-10.054,-1.784" Velocity="0.0,0.0" Theta="0.036" Omega="0.0"/>
        <Dynamics Fp="181.3,6.5" Mp="0.0"/>
    </Agent>
    <Agent Id="192">
        <Kinematics Position="-10.069,-1.207" Velocity="0.0,0.0" Theta="0.024" Omega="0.0"/>
        <Dynamics Fp="205.5,5.0" Mp="0.0"/>
    </Agent>
    <Agent Id="193">
        <Kinematics Position="-10.047,-0.586" Velocity="0.0,0.0" Theta="0.012" Omega="0.0"/>
        <Dynamics Fp="130.6,1.5" Mp="0.0"/>
    </Agent>
    <Agent Id="194">
        <Kinematics Position="-10.059,0.018" Velocity="0.0,0.0" Theta="0.0" Omega="0.0"/>
        <Dynamics Fp="145.4,-0.1" Mp="0.0"/>
    </Agent>
    <Agent Id="195">
        <Kinematics Position="-10.054,0.619" Velocity="0.0,0.0" Theta="-0.012" Omega="0.0"/>
        <Dynamics Fp="146.3,-1.8" Mp="0.0"/>
    </Agent>
    <Agent Id="196">
        <Kinematics Position="-10.045,1.209" Velocity="0.0,0.0" Theta="-0.024" Omega="0.0"/>
        <Dynamics Fp="249.2,-6.0" Mp="0.0"/>
    </Agent>
    <Agent Id="197">
        <Kinematics Position="-10.013,1.807" Velocity="0.0,0.0" Theta="-0.036" Omega="0.0"/>
        <Dynamics Fp="163.5,-5.9" Mp="0.0"/>
    </Agent>
    <Agent Id="198">
        <Kinematics Position="-10.012,2.414" Velocity="0.0,0.0" Theta="-0.048" Omega="0.0"/>
        <Dynamics Fp="258.8,-12.5" Mp="0.0"/>
    </Agent>
    <Agent Id="199">
        <Kinematics Position="-10.035,3.016" Velocity="0.0,0.0" Theta="-0.06" Omega="0.0"/>
        <Dynamics Fp="257.4,-15.5" Mp="0.0"/>
    </Agent>
</Agents>
