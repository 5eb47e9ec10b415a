<?xml version="1.0" encoding="utf-8"?>
<Agents>
    <Agent Id="0">
        <Kinematics Position="-6.3307,-3.6666" Velocity="0.0,0.0" Theta="0.2526" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="1">
        <Kinematics Position="-5.3075,-3.7577" Velocity="0.0,0.0" Theta="0.4295" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="2">
        <Kinematics Position="-4.7729,-3.4919" Velocity="0.0,0.0" Theta="0.1195" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="3">
        <Kinematics Position="-3.8325,-3.7534" Velocity="0.0,0.0" Theta="0.7097" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="4">
        <Kinematics Position="-7.094,-3.2979" Velocity="0.0,0.0" Theta="0.0598" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="5">
        <Kinematics Position="-6.1944,-2.8201" Velocity="0.0,0.0" Theta="0.3796" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="6">
        <Kinematics Position="-5.3325,-3.0219" Velocity="0.0,0.0" Theta="0.11" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="7">
        <Kinematics Position="-4.3952,-2.7916" Velocity="0.0,0.0" Theta="0.4544" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="8">
        <Kinematics Position="-3.6054,-3.2761" Velocity="0.0,0.0" Theta="0.2966" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="9">
        <Kinematics Position="-6.4567,-1.7217" Velocity="0.0,0.0" Theta="0.1698" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="10">
        <Kinematics Position="-5.2584,-2.2156" Velocity="0.0,0.0" Theta="0.2158" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="11">
        <Kinematics Position="-4.8536,-1.6952" Velocity="0.0,0.0" Theta="0.3313" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="12">
        <Kinematics Position="-3.7508,-2.0286" Velocity="0.0,0.0" Theta="0.1734" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="13">
        <Kinematics Position="-7.2797,-1.1393" Velocity="0.0,0.0" Theta="-0.3544" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="14">
        <Kinematics Position="-6.1381,-0.5327" Velocity="0.0,0.0" Theta="-0.0673" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="15">
        <Kinematics Position="-5.2179,-1.1641" Velocity="0.0,0.0" Theta="0.1383" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="16">
        <Kinematics Position="-4.6097,-0.5512" Velocity="0.0,0.0" Theta="-0.0102" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="17">
        <Kinematics Position="-3.6014,-1.2917" Velocity="0.0,0.0" Theta="0.2604" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="18">
        <Kinematics Position="-7.4195,0.064" Velocity="0.0,0.0" Theta="0.1472" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="19">
        <Kinematics Position="-5.7587,-0.1968" Velocity="0.0,0.0" Theta="-0.0043" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="20">
        <Kinematics Position="-3.9287,-0.0044" Velocity="0.0,0.0" Theta="-0.223" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="21">
        <Kinematics Position="-7.7461,1.1222" Velocity="0.0,0.0" Theta="0.1215" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="22">
        <Kinematics Position="-6.9513,0.5989" Velocity="0.0,0.0" Theta="0.1134" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="23">
        <Kinematics Position="-6.3873,1.2948" Velocity="0.0,0.0" Theta="-0.1557" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="24">
        <Kinematics Position="-5.4859,1.1214" Velocity="0.0,0.0" Theta="0.2122" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="25">
        <Kinematics Position="-4.4826,1.2259" Velocity="0.0,0.0" Theta="-0.1776" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="26">
        <Kinematics Position="-3.931,1.0568" Velocity="0.0,0.0" Theta="-0.2852" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="27">
        <Kinematics Position="-7.7817,2.3107" Velocity="0.0,0.0" Theta="-0.1989" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="28">
        <Kinematics Position="-7.2479,2.1017" Velocity="0.0,0.0" Theta="-0.0049" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="29">
        <Kinematics Position="-6.4242,2.1238" Velocity="0.0,0.0" Theta="-0.3206" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="30">
        <Kinematics Position="-5.2629,1.9977" Velocity="0.0,0.0" Theta="0.1049" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="31">
        <Kinematics Position="-4.544,2.5658" Velocity="0.0,0.0" Theta="-0.3907" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="32">
        <Kinematics Position="-3.5573,1.9611" Velocity="0.0,0.0" Theta="-0.0759" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="33">
        <Kinematics Position="-7.7935,3.1303" Velocity="0.0,0.0" Theta="-0.1539" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="34">
        <Kinematics Position="-7.3636,2.8864" Velocity="0.0,0.0" Theta="-0.2481" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="35">
        <Kinematics Position="-6.1971,3.0847" Velocity="0.0,0.0" Theta="-0.1011" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="36">
        <Kinematics Position="-5.539,3.0232" Velocity="0.0,0.0" Theta="-0.4982" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="37">
        <Kinematics Position="-4.6047,3.319" Velocity="0.0,0.0" Theta="-0.1212" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="38">
        <Kinematics Position="-3.9741,2.8043" Velocity="0.0,0.0" Theta="-0.3047" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
    <Agent Id="39">
        <Kinematics Position="-3.7015,3.5855" Velocity="0.0,0.0" Theta="-0.4623" Omega="0.0"/>
        <Dynamics Fp="0.0,0.0" Mp="0.0"/>
    </Agent>
</Agents>
