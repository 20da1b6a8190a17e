ARG BUILD_IMAGE=maven:3.9-eclipse-temurin-25
ARG RUNTIME_IMAGE=eclipse-temurin:25-jre

FROM ${BUILD_IMAGE} AS build
WORKDIR /build
COPY pom.xml LICENSE ./
COPY src/main src/main
RUN mvn -B -ntp -q -Dmaven.test.skip=true -Dscalar.skip=true package \
    && java -Djarmode=tools -jar target/nearmatch.jar extract --layers --destination layers

FROM ${RUNTIME_IMAGE}
WORKDIR /app
# The libraries change least, so a new release pulls only the last layers.
COPY --from=build /build/layers/dependencies/ ./
COPY --from=build /build/layers/application/ ./
COPY --from=build /build/target/classes/META-INF/LICENSE /build/target/classes/META-INF/THIRD-PARTY-NOTICES.txt ./
COPY --from=build /build/target/classes/META-INF/licenses licenses
COPY data /data
ENV SERVER_ADDRESS=0.0.0.0 \
    NEARMATCH_DATADIR=/data
USER 10001:10001
EXPOSE 8080
# G1 is named because a small container would get the serial collector, where large arrays fit only part of the heap.
ENTRYPOINT ["java", "--add-modules=jdk.incubator.vector", "-XX:MaxRAMPercentage=65", "-XX:+UseG1GC", "-jar", "nearmatch.jar"]
