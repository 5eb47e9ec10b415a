<?xml version="1.0"?>
<!-- A station hall. Commuters have a pass; visitors must first buy a ticket to open the gates. -->
<Experiment version="2.0">
    <SpatialQuery type="kd-tree"/>
    <Common time_step="0.1"/>

    <AgentProfile name="commuter">
        <Common r="0.24" max_accel="3" obstacleSet="1" class="0">
            <Property name="pref_speed" dist="n" mean="1.45" stddev="0.15"/>
        </Common>
    </AgentProfile>
    <AgentProfile name="visitor" inherits="commuter">
        <Common obstacleSet="3" class="1" pref_speed="1.1">
            <Property name="r" dist="u" min="0.2" max="0.27"/>
        </Common>
    </AgentProfile>

    <AgentGroup>
        <ProfileSelector type="const" name="commuter"/>
        <StateSelector type="const" name="ToTrain"/>
        <Generator type="hex_lattice" anchor_x="-11" anchor_y="-4.5" alignment="left"
                   row_direction="x" density="1.2" width="6" population="40"
                   displace_dist="u" displace_min="0" displace_max="0.2"/>
    </AgentGroup>
    <AgentGroup>
        <ProfileSelector type="const" name="visitor"/>
        <StateSelector type="const" name="ToMachine"/>
        <Generator type="rect_grid" anchor_x="-11" anchor_y="2" offset_x="0.9" offset_y="0.9"
                   count_x="4" count_y="3"/>
    </AgentGroup>

    <ObstacleSet type="explicit" class="1">
        <Obstacle closed="0">
            <Vertex p_x="0" p_y="2.4"/> <Vertex p_x="0" p_y="6"/> <Vertex p_x="-12" p_y="6"/>
            <Vertex p_x="-12" p_y="-6"/> <Vertex p_x="0" p_y="-6"/> <Vertex p_x="0" p_y="-2.4"/>
        </Obstacle>
        <Obstacle closed="1">
            <Vertex p_x="-0.6" p_y="0.5"/> <Vertex p_x="0.6" p_y="0.5"/>
            <Vertex p_x="0.6" p_y="1.3"/> <Vertex p_x="-0.6" p_y="1.3"/>
        </Obstacle>
        <Obstacle closed="1">
            <Vertex p_x="-0.6" p_y="-1.3"/> <Vertex p_x="0.6" p_y="-1.3"/>
            <Vertex p_x="0.6" p_y="-0.5"/> <Vertex p_x="-0.6" p_y="-0.5"/>
        </Obstacle>
    </ObstacleSet>
    <ObstacleSet type="explicit" class="2">
        <Obstacle closed="0"><Vertex p_x="0" p_y="-2.4"/> <Vertex p_x="0" p_y="2.4"/></Obstacle>
    </ObstacleSet>
</Experiment>
