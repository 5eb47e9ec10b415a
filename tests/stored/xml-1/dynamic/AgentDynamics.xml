<?xml version="1.0" encoding="utf-8"?>
<Agents>
    <Agent Id="0">
        <Kinematics Position="0.41681096426401,0.3190132137432194" Velocity="0.8749713271167003,0.010380482193053712" Theta="-1.0914452085426372" Omega="-0.2720596429696227"/>
    </Agent>
    <Agent Id="1">
        <Kinematics Position="-0.37500023633861046,-0.3380747470146283" Velocity="-0.8880135986443055,-0.09367425520739706" Theta="1.836952041677488" Omega="-0.14705604956460555"/>
    </Agent>
</Agents>
