"""The command line and the tools around the library. Nothing here is a public interface."""
