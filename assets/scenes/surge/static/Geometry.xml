<?xml version="1.0" encoding="utf-8"?>
<Geometry>
    <Dimensions Lx="10.6" Ly="7.2"/>
    <Wall MaterialId="concrete">
        <Corner Coordinates="-10.6,3.6"/>
        <Corner Coordinates="0.0,3.6"/>
        <Corner Coordinates="0.0,-3.6"/>
        <Corner Coordinates="-10.6,-3.6"/>
    </Wall>
    <Wall MaterialId="concrete">
        <Corner Coordinates="-1.8,-1.5"/>
        <Corner Coordinates="-1.83,-1.347"/>
        <Corner Coordinates="-1.917,-1.217"/>
        <Corner Coordinates="-2.047,-1.13"/>
        <Corner Coordinates="-2.2,-1.1"/>
        <Corner Coordinates="-2.353,-1.13"/>
        <Corner Coordinates="-2.483,-1.217"/>
        <Corner Coordinates="-2.57,-1.347"/>
        <Corner Coordinates="-2.6,-1.5"/>
        <Corner Coordinates="-2.57,-1.653"/>
        <Corner Coordinates="-2.483,-1.783"/>
        <Corner Coordinates="-2.353,-1.87"/>
        <Corner Coordinates="-2.2,-1.9"/>
        <Corner Coordinates="-2.047,-1.87"/>
        <Corner Coordinates="-1.917,-1.783"/>
        <Corner Coordinates="-1.83,-1.653"/>
        <Corner Coordinates="-1.8,-1.5"/>
    </Wall>
    <Wall MaterialId="concrete">
        <Corner Coordinates="-1.8,1.5"/>
        <Corner Coordinates="-1.83,1.653"/>
        <Corner Coordinates="-1.917,1.783"/>
        <Corner Coordinates="-2.047,1.87"/>
        <Corner Coordinates="-2.2,1.9"/>
        <Corner Coordinates="-2.353,1.87"/>
        <Corner Coordinates="-2.483,1.783"/>
        <Corner Coordinates="-2.57,1.653"/>
        <Corner Coordinates="-2.6,1.5"/>
        <Corner Coordinates="-2.57,1.347"/>
        <Corner Coordinates="-2.483,1.217"/>
        <Corner Coordinates="-2.353,1.13"/>
        <Corner Coordinates="-2.2,1.1"/>
        <Corner Coordinates="-2.047,1.13"/>
        <Corner Coordinates="-1.917,1.217"/>
        <Corner Coordinates="-1.83,1.347"/>
        <Corner Coordinates="-1.8,1.5"/>
    </Wall>
</Geometry>
