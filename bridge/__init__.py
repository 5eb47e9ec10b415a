"""Couples a planner to a simulator over ZeroMQ. docs/bridge.md defines the messages.

Importing this loads neither Taichi nor pygame.
"""

from bridge.client import BridgeError, BridgeTimeoutError, Client, Hello, Observer, Reply

__all__ = ["BridgeError", "BridgeTimeoutError", "Client", "Hello", "Observer", "Reply"]
