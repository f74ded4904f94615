# The simulated board, linked statically, and the firmware that it runs. ContainerTest builds it.
FROM scratch
COPY board firmware.elf /
ENTRYPOINT ["/board", "/firmware.elf", "--tcp", "0"]
