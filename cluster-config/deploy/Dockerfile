# The dbam command, for members and clients alike. Build it from the project's root:
#   docker build -f cluster-config/deploy/Dockerfile -t dbam:0.1 .
FROM maven:3-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn --batch-mode --quiet -Dquick -Dmaven.test.skip=true --projects dbam-cli --also-make package

FROM eclipse-temurin:17-jre
COPY --from=build /source/dbam-cli/target/lib /opt/dbam/lib
COPY --from=build /source/dbam-cli/target/dbam.jar /opt/dbam/dbam.jar
USER 10001:10001
WORKDIR /tmp
# The options are the launcher's, and docs/cli.md gives their reasons. JDK_JAVA_OPTIONS adds more.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=75", "-XX:+UseParallelGC", "-XX:-UsePerfData", \
  "-XX:CompileCommand=quiet", "-XX:CompileCommand=dontinline,it.unimi.dsi.fastutil.*::rehash", \
  "-jar", "/opt/dbam/dbam.jar"]
