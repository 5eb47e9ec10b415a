<?xml version="1.0" encoding="utf-8"?>
<Geometry>
    <Dimensions Lx="11.8" Ly="6.6"/>
    <Wall MaterialId="concrete">
        <Corner Coordinates="4.0,3.3"/>
        <Corner Coordinates="0.5,3.3"/>
        <Corner Coordinates="0.5,0.75"/>
        <Corner Coordinates="0.0,0.75"/>
        <Corner Coordinates="-3.6,3.3"/>
        <Corner Coordinates="-7.8,3.3"/>
        <Corner Coordinates="-7.8,-3.3"/>
        <Corner Coordinates="-3.6,-3.3"/>
        <Corner Coordinates="0.0,-0.75"/>
        <Corner Coordinates="0.5,-0.75"/>
        <Corner Coordinates="0.5,-3.3"/>
        <Corner Coordinates="4.0,-3.3"/>
    </Wall>
</Geometry>
