<?xml version="1.0" encoding="utf-8"?>
<Geometry>
    <Dimensions Lx="16.0" Ly="10.0"/>
    <Wall MaterialId="concrete">
        <Corner Coordinates="16.0,5.0"/>
        <Corner Coordinates="0.0,5.0"/>
        <Corner Coordinates="0.0,-5.0"/>
        <Corner Coordinates="16.0,-5.0"/>
        <Corner Coordinates="16.0,5.0"/>
    </Wall>
</Geometry>
