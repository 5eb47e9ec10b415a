<?xml version="1.0"?>
<BFSM>
    <GoalSet id="0">
        <Goal id="0" type="circle" x="-6" y="5.3" radius="0.4" capacity="4"/>
        <Goal id="1" type="circle" x="-4" y="5.3" radius="0.4" capacity="4"/>
        <Goal id="2" type="circle" x="-2" y="5.3" radius="0.4" capacity="4"/>
    </GoalSet>
    <GoalSet id="1">
        <Goal id="0" type="AABB" min_x="6" max_x="9" min_y="2.5" max_y="6"/>
        <Goal id="1" type="AABB" min_x="6" max_x="9" min_y="-1.75" max_y="1.75" weight="2"/>
        <Goal id="2" type="AABB" min_x="6" max_x="9" min_y="-6" max_y="-2.5"/>
    </GoalSet>

    <State name="ToMachine">
        <GoalSelector type="nearest" goal_set="0"/>
        <VelComponent type="goal"/>
    </State>
    <State name="Buying"/>
    <State name="ToTrain">
        <Action type="remove_obstacle" operand="2" exit_reset="0"/>
        <GoalSelector type="weighted" goal_set="1"/>
        <VelComponent type="goal"/>
    </State>
    <State name="Aboard" final="1">
        <GoalSelector type="offset" dist="u" min_x="0.8" max_x="2.6" min_y="-0.3" max_y="0.3"/>
        <VelComponent type="goal"/>
        <VelModifier type="scale" scale="0.6"/>
    </State>

    <Transition from="ToMachine" to="Buying">
        <Condition type="goal_reached" distance="0.1"/>
    </Transition>
    <Transition from="Buying" to="ToTrain">
        <Condition type="timer" dist="u" min="3" max="8" per_agent="1"/>
    </Transition>
    <Transition from="ToTrain" to="Aboard">
        <Condition type="goal_reached"/>
    </Transition>
</BFSM>
