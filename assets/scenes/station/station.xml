<?xml version="1.0"?>
<Project scene="scene.xml" behavior="behaviour.xml" model="orca" duration="200" random="1"/>
