<?xml version="1.0" encoding="utf-8"?>
<Interactions>
    <Agent Id="0">
        <Wall ShapeId="0" WallId="1" CornerId="0" TangentialRelativeDisplacement="-0.00017467326548383741,4.198131915350974e-19" Fn="-2.48228093225458e-12,-1032.8120340852192" Ft="-516.4060170426096,1.24114046612729e-12"/>
    </Agent>
</Interactions>
