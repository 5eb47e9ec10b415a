<?xml version="1.0" encoding="utf-8"?>
<Geometry>
    <Dimensions Lx="18.0" Ly="11.0"/>
    <Wall MaterialId="concrete">
        <Corner Coordinates="18.0,6.1"/>
        <Corner Coordinates="18.0,11.0"/>
        <Corner Coordinates="7.6,11.0"/>
    </Wall>
    <Wall MaterialId="concrete">
        <Corner Coordinates="6.4,11.0"/>
        <Corner Coordinates="0.0,11.0"/>
        <Corner Coordinates="0.0,3.0"/>
    </Wall>
    <Wall MaterialId="concrete">
        <Corner Coordinates="0.0,2.0"/>
        <Corner Coordinates="0.0,0.0"/>
        <Corner Coordinates="18.0,0.0"/>
        <Corner Coordinates="18.0,4.9"/>
    </Wall>
    <Wall MaterialId="concrete">
        <Corner Coordinates="4.8,3.0"/>
        <Corner Coordinates="4.76,3.15"/>
        <Corner Coordinates="4.65,3.26"/>
        <Corner Coordinates="4.5,3.3"/>
        <Corner Coordinates="4.35,3.26"/>
        <Corner Coordinates="4.24,3.15"/>
        <Corner Coordinates="4.2,3.0"/>
        <Corner Coordinates="4.24,2.85"/>
        <Corner Coordinates="4.35,2.74"/>
        <Corner Coordinates="4.5,2.7"/>
        <Corner Coordinates="4.65,2.74"/>
        <Corner Coordinates="4.76,2.85"/>
        <Corner Coordinates="4.8,3.0"/>
    </Wall>
    <Wall MaterialId="concrete">
        <Corner Coordinates="4.8,8.0"/>
        <Corner Coordinates="4.76,8.15"/>
        <Corner Coordinates="4.65,8.26"/>
        <Corner Coordinates="4.5,8.3"/>
        <Corner Coordinates="4.35,8.26"/>
        <Corner Coordinates="4.24,8.15"/>
        <Corner Coordinates="4.2,8.0"/>
        <Corner Coordinates="4.24,7.85"/>
        <Corner Coordinates="4.35,7.74"/>
        <Corner Coordinates="4.5,7.7"/>
        <Corner Coordinates="4.65,7.74"/>
        <Corner Coordinates="4.76,7.85"/>
        <Corner Coordinates="4.8,8.0"/>
    </Wall>
    <Wall MaterialId="concrete">
        <Corner Coordinates="9.3,3.0"/>
        <Corner Coordinates="9.26,3.15"/>
        <Corner Coordinates="9.15,3.26"/>
        <Corner Coordinates="9.0,3.3"/>
        <Corner Coordinates="8.85,3.26"/>
        <Corner Coordinates="8.74,3.15"/>
        <Corner Coordinates="8.7,3.0"/>
        <Corner Coordinates="8.74,2.85"/>
        <Corner Coordinates="8.85,2.74"/>
        <Corner Coordinates="9.0,2.7"/>
        <Corner Coordinates="9.15,2.74"/>
        <Corner Coordinates="9.26,2.85"/>
        <Corner Coordinates="9.3,3.0"/>
    </Wall>
    <Wall MaterialId="concrete">
        <Corner Coordinates="9.3,8.0"/>
        <Corner Coordinates="9.26,8.15"/>
        <Corner Coordinates="9.15,8.26"/>
        <Corner Coordinates="9.0,8.3"/>
        <Corner Coordinates="8.85,8.26"/>
        <Corner Coordinates="8.74,8.15"/>
        <Corner Coordinates="8.7,8.0"/>
        <Corner Coordinates="8.74,7.85"/>
        <Corner Coordinates="8.85,7.74"/>
        <Corner Coordinates="9.0,7.7"/>
        <Corner Coordinates="9.15,7.74"/>
        <Corner Coordinates="9.26,7.85"/>
        <Corner Coordinates="9.3,8.0"/>
    </Wall>
    <Wall MaterialId="concrete">
        <Corner Coordinates="13.8,3.0"/>
        <Corner Coordinates="13.76,3.15"/>
        <Corner Coordinates="13.65,3.26"/>
        <Corner Coordinates="13.5,3.3"/>
        <Corner Coordinates="13.35,3.26"/>
        <Corner Coordinates="13.24,3.15"/>
        <Corner Coordinates="13.2,3.0"/>
        <Corner Coordinates="13.24,2.85"/>
        <Corner Coordinates="13.35,2.74"/>
        <Corner Coordinates="13.5,2.7"/>
        <Corner Coordinates="13.65,2.74"/>
        <Corner Coordinates="13.76,2.85"/>
        <Corner Coordinates="13.8,3.0"/>
    </Wall>
    <Wall MaterialId="concrete">
        <Corner Coordinates="13.8,8.0"/>
        <Corner Coordinates="13.76,8.15"/>
        <Corner Coordinates="13.65,8.26"/>
        <Corner Coordinates="13.5,8.3"/>
        <Corner Coordinates="13.35,8.26"/>
        <Corner Coordinates="13.24,8.15"/>
        <Corner Coordinates="13.2,8.0"/>
        <Corner Coordinates="13.24,7.85"/>
        <Corner Coordinates="13.35,7.74"/>
        <Corner Coordinates="13.5,7.7"/>
        <Corner Coordinates="13.65,7.74"/>
        <Corner Coordinates="13.76,7.85"/>
        <Corner Coordinates="13.8,8.0"/>
    </Wall>
    <Wall MaterialId="concrete">
        <Corner Coordinates="5.5,5.1"/>
        <Corner Coordinates="8.0,5.1"/>
        <Corner Coordinates="8.0,5.9"/>
        <Corner Coordinates="5.5,5.9"/>
        <Corner Coordinates="5.5,5.1"/>
    </Wall>
    <Wall MaterialId="concrete">
        <Corner Coordinates="10.0,5.1"/>
        <Corner Coordinates="12.5,5.1"/>
        <Corner Coordinates="12.5,5.9"/>
        <Corner Coordinates="10.0,5.9"/>
        <Corner Coordinates="10.0,5.1"/>
    </Wall>
</Geometry>
