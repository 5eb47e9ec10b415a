<?xml version="1.0" encoding="utf-8"?>
<Geometry>
    <Dimensions Lx="9.486" Ly="8.0"/>
    <Wall MaterialId="concrete">
        <Corner Coordinates="1.486,1.338"/>
        <Corner Coordinates="1.286,1.532"/>
        <Corner Coordinates="1.06,1.696"/>
        <Corner Coordinates="0.813,1.827"/>
        <Corner Coordinates="0.551,1.923"/>
        <Corner Coordinates="0.278,1.981"/>
        <Corner Coordinates="0.0,2.0"/>
        <Corner Coordinates="-0.278,1.981"/>
        <Corner Coordinates="-0.551,1.923"/>
        <Corner Coordinates="-0.813,1.827"/>
        <Corner Coordinates="-1.06,1.696"/>
        <Corner Coordinates="-1.286,1.532"/>
        <Corner Coordinates="-1.486,1.338"/>
    </Wall>
    <Wall MaterialId="concrete">
        <Corner Coordinates="0.0,2.0"/>
        <Corner Coordinates="0.0,4.0"/>
        <Corner Coordinates="-8.0,4.0"/>
        <Corner Coordinates="-8.0,0.0"/>
    </Wall>
    <Wall MaterialId="concrete">
        <Corner Coordinates="1.486,-1.338"/>
        <Corner Coordinates="1.286,-1.532"/>
        <Corner Coordinates="1.06,-1.696"/>
        <Corner Coordinates="0.813,-1.827"/>
        <Corner Coordinates="0.551,-1.923"/>
        <Corner Coordinates="0.278,-1.981"/>
        <Corner Coordinates="0.0,-2.0"/>
        <Corner Coordinates="-0.278,-1.981"/>
        <Corner Coordinates="-0.551,-1.923"/>
        <Corner Coordinates="-0.813,-1.827"/>
        <Corner Coordinates="-1.06,-1.696"/>
        <Corner Coordinates="-1.286,-1.532"/>
        <Corner Coordinates="-1.486,-1.338"/>
    </Wall>
    <Wall MaterialId="concrete">
        <Corner Coordinates="0.0,-2.0"/>
        <Corner Coordinates="0.0,-4.0"/>
        <Corner Coordinates="-8.0,-4.0"/>
        <Corner Coordinates="-8.0,0.0"/>
    </Wall>
</Geometry>
