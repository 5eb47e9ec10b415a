<?xml version="1.0" encoding="utf-8"?>
<Geometry>
    <Dimensions Lx="18.0" Ly="4.0"/>
    <Wall MaterialId="concrete">
        <Corner Coordinates="-1.0,-2.0"/>
        <Corner Coordinates="17.0,-2.0"/>
    </Wall>
    <Wall MaterialId="concrete">
        <Corner Coordinates="-1.0,2.0"/>
        <Corner Coordinates="17.0,2.0"/>
    </Wall>
</Geometry>
