package io.nearmatch.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nearmatch.Api;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.startupcheck.OneShotStartupCheckStrategy;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.images.builder.ImageFromDockerfile;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;

class ImageIT {
    private static final long MEMORY_LIMIT = 800L << 20;

    /** It is built on first use. */
    private static final ImageFromDockerfile IMAGE = image();

    private static ImageFromDockerfile image() {
        ImageFromDockerfile image =
                new ImageFromDockerfile().withDockerfile(Path.of("Dockerfile").toAbsolutePath());
        Stream.of("BUILD_IMAGE", "RUNTIME_IMAGE")
                .filter(name -> System.getenv(name) != null)
                .forEach(name -> image.withBuildArg(name, System.getenv(name)));
        return image;
    }

    @Test
    void theImageRunsACommandAndEnds() {
        try (GenericContainer<?> container = new GenericContainer<>(IMAGE)
                .withNetworkMode("none")
                .withCommand("grep", "-rn", "-k", "2", "-i", "fule valve", "/data/texts/manual")
                .withCreateContainerCmdModifier(create -> create.getHostConfig().withReadonlyRootfs(true))
                .withStartupCheckStrategy(new OneShotStartupCheckStrategy().withTimeout(Duration.ofMinutes(1)))) {
            container.start();
            assertThat(container.getLogs())
                    .contains("/data/texts/manual/safety.md:5:Stop the engine and close the fuel valve")
                    .doesNotContain("Spring");
        }
    }

    @Test
    void theImageServesEveryRouteOnTheVectorPathWithoutRootOrAWritableDisk() throws IOException, InterruptedException {
        Api api = new Api(Child.freePort());
        try (GenericContainer<?> container = new GenericContainer<>(IMAGE)
                .withNetworkMode("host")
                .withEnv(Map.of("SERVER_ADDRESS", "127.0.0.1", "SERVER_PORT", "" + api.port))
                .withTmpFs(Map.of("/tmp", "rw"))
                .withCreateContainerCmdModifier(create ->
                        create.getHostConfig().withReadonlyRootfs(true).withMemory(MEMORY_LIMIT))
                .waitingFor(Wait.forLogMessage(".*Warmed up.*", 1).withStartupTimeout(Duration.ofMinutes(3)))) {
            container.start();
            Child.awaitOk(api, "/actuator/health/readiness");
            api.examples()
                    .forEach((route, example) -> assertThat(
                                    api.post(route, example).status())
                            .as(route)
                            .isEqualTo(200));
            assertThat(api.post("lookup", "{'corpus': 'words', 'pattern': 'rythm'}")
                            .json()
                            .at("/matches/0/text")
                            .asString())
                    .isEqualTo("rhythm");
            assertThat(api.get("/actuator/info").json().at("/kernels/path").asString())
                    .isEqualTo("vector");
            assertThat(container.execInContainer("id", "-u").getStdout().strip())
                    .isEqualTo("10001");
            assertThat(container
                            .execInContainer("cat", "LICENSE", "THIRD-PARTY-NOTICES.txt", "licenses/ICU.txt")
                            .getStdout())
                    .contains("END OF TERMS AND CONDITIONS", "com.ibm.icu:icu4j", "UNICODE LICENSE V3");
            assertThat(api.series("jvm_memory_max_bytes", "G1 Old Gen") / MEMORY_LIMIT)
                    .isCloseTo(0.65, within(0.01));

            container
                    .getDockerClient()
                    .stopContainerCmd(container.getContainerId())
                    .withTimeout(30)
                    .exec();
            assertThat(container.getLogs()).contains("Graceful shutdown complete");
        }
    }

    @Test
    void composePublishesOnLoopbackAndMountsWhatExists() throws IOException {
        JsonNode compose = Api.JSON.valueToTree(new Yaml().load(Child.run("docker-compose", "config")));
        JsonNode services = compose.get("services");
        assertThat(services.propertyNames()).containsOnly("nearmatch", "prometheus", "grafana");
        services.forEach(service -> {
            assertThat(service.get("ports"))
                    .isNotEmpty()
                    .allMatch(port -> port.toString().contains("127.0.0.1"));
            assertThat(service.get("volumes"))
                    .allMatch(volume -> Files.exists(Path.of(volume.asString().split(":")[0])));
        });
    }
}
