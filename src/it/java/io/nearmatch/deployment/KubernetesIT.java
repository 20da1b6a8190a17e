package io.nearmatch.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.ContainerPort;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.KeyToPath;
import io.fabric8.kubernetes.api.model.Probe;
import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.Volume;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscaler;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.fabric8.openshift.api.model.monitoring.v1.PrometheusRule;
import io.fabric8.openshift.api.model.monitoring.v1.ServiceMonitor;
import io.nearmatch.Api;
import io.nearmatch.TestService;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;
import org.yaml.snakeyaml.Yaml;

/** What kustomize renders, against Kubernetes' models and the running service. No cluster is involved. */
class KubernetesIT {
    /** The models collect unknown fields through a {@link JsonAnySetter}; without it, those are errors. */
    private static final ObjectMapper STRICT = new ObjectMapper()
            .setAnnotationIntrospector(new JacksonAnnotationIntrospector() {
                @Override
                public Boolean hasAnySetter(Annotated member) {
                    return false;
                }
            });

    private static final Map<String, Map<?, ?>> BY_KIND = new HashMap<>();

    @BeforeAll
    static void render() throws IOException {
        for (String folder : List.of("k8s", "k8s/service-monitor")) {
            new Yaml()
                    .loadAll(Child.run("kubectl", "kustomize", folder))
                    .forEach(document ->
                            BY_KIND.put((String) ((Map<?, ?>) document).get("kind"), (Map<?, ?>) document));
        }
    }

    private static <T extends HasMetadata> T manifest(Class<T> kind) {
        T parsed = STRICT.convertValue(BY_KIND.get(kind.getSimpleName()), kind);
        assertThat(parsed.getApiVersion()).isEqualTo(HasMetadata.getApiVersion(kind));
        return parsed;
    }

    private static Container container() {
        return manifest(Deployment.class)
                .getSpec()
                .getTemplate()
                .getSpec()
                .getContainers()
                .get(0);
    }

    @Test
    void aMisspeltFieldWouldBeCaught() {
        assertThatThrownBy(() -> STRICT.convertValue(Map.of("spec", Map.of("replica", 1)), Deployment.class))
                .hasMessageContaining("replica");
    }

    @Test
    void theManifestsParseAndReferToEachOther() {
        assertThat(BY_KIND).hasSize(7);
        Deployment deployment = manifest(Deployment.class);
        Service service = manifest(Service.class);
        NetworkPolicy policy = manifest(NetworkPolicy.class);
        List<String> ports =
                container().getPorts().stream().map(ContainerPort::getName).toList();
        assertThat(List.of(
                        deployment.getSpec().getSelector().getMatchLabels(),
                        service.getSpec().getSelector(),
                        policy.getSpec().getPodSelector().getMatchLabels(),
                        manifest(PodDisruptionBudget.class)
                                .getSpec()
                                .getSelector()
                                .getMatchLabels()))
                .containsOnly(deployment.getSpec().getTemplate().getMetadata().getLabels());
        assertThat(service.getSpec().getPorts())
                .map(port -> port.getTargetPort().getStrVal())
                .isEqualTo(ports);
        assertThat(policy.getSpec().getIngress())
                .map(rule -> rule.getPorts().get(0).getPort().getStrVal())
                .isEqualTo(ports);
        assertThat(manifest(HorizontalPodAutoscaler.class)
                        .getSpec()
                        .getScaleTargetRef()
                        .getName())
                .isEqualTo(deployment.getMetadata().getName());
        assertThat(manifest(ServiceMonitor.class).getSpec().getSelector().getMatchLabels())
                .isEqualTo(service.getMetadata().getLabels());
        assertThat(container().getSecurityContext().getReadOnlyRootFilesystem()).isTrue();
        assertThat(container().getVolumeMounts())
                .map(mount -> mount.getName())
                .isEqualTo(deployment.getSpec().getTemplate().getSpec().getVolumes().stream()
                        .map(volume -> volume.getName())
                        .toList());
    }

    @Test
    void aPodFitsOnANodeWithTwoProcessors() {
        assertThat(Quantity.getAmountInBytes(
                        container().getResources().getRequests().get("cpu")))
                .isLessThanOrEqualTo(BigDecimal.ONE);
    }

    @Test
    void theOperatorGetsTheSameAlertsUnderItsReleaseLabel() throws IOException {
        Object alerts = new Yaml().load(Files.readString(Path.of("monitoring/alerts.yml")));
        assertThat(BY_KIND.get("PrometheusRule").get("spec")).isEqualTo(alerts);
        assertThat(manifest(PrometheusRule.class).getMetadata().getLabels())
                .containsKey("release")
                .isEqualTo(manifest(ServiceMonitor.class).getMetadata().getLabels());
        assertThat(Files.readString(Path.of("monitoring/alerts.yml")))
                .as("the operator names a job after its service")
                .contains("job=\"" + manifest(Service.class).getMetadata().getName() + "\"");
    }

    @Test
    void theGenomesOverlayMountsAReadOnlyClaimBesideAHeapOfThreeGibibytes() throws IOException {
        Object document = StreamSupport.stream(
                        new Yaml()
                                .loadAll(Child.run("kubectl", "kustomize", "examples/genome"))
                                .spliterator(),
                        false)
                .filter(each -> ((Map<?, ?>) each).get("kind").equals("Deployment"))
                .findFirst()
                .orElseThrow();
        var pod = STRICT.convertValue(document, Deployment.class)
                .getSpec()
                .getTemplate()
                .getSpec();
        assertThat(pod.getVolumes()).filteredOn("name", "texts").singleElement().satisfies(texts -> {
            assertThat(texts.getConfigMap()).isNull();
            assertThat(texts.getPersistentVolumeClaim().getReadOnly()).isTrue();
        });
        Quantity limit = pod.getContainers().get(0).getResources().getLimits().get("memory");
        assertThat(0.65 * Quantity.getAmountInBytes(limit).doubleValue()).isGreaterThan(3L << 30);
    }

    /** The volumes are laid out as the kubelet does it: a hidden folder, and a link to each thing at its top. */
    @Test
    void theOverlayBringsEveryFileOfADataFolderToThePod(@TempDir Path folder) throws IOException {
        Path data = folder.resolve("data");
        FileSystemUtils.copyRecursively(Path.of("data"), data);
        Files.writeString(data.resolve("texts/manual/the ship's log.txt"), "albatross");
        Files.createSymbolicLink(data.resolve("texts/linked.txt"), data.resolve("texts/handbook.txt"));
        String overlay = folder.resolve("overlay").toString();
        Child.run("scripts/k8s-data", data.toString(), overlay);

        Map<String, ConfigMap> maps = new HashMap<>();
        List<Volume> volumes = new ArrayList<>();
        for (Object document : new Yaml().loadAll(Child.run("kubectl", "kustomize", overlay))) {
            Object kind = ((Map<?, ?>) document).get("kind");
            if (kind.equals("ConfigMap")) {
                ConfigMap map = STRICT.convertValue(document, ConfigMap.class);
                maps.put(map.getMetadata().getName(), map);
            } else if (kind.equals("Deployment")) {
                volumes.addAll(STRICT.convertValue(document, Deployment.class)
                        .getSpec()
                        .getTemplate()
                        .getSpec()
                        .getVolumes());
            }
        }
        Path pod = folder.resolve("pod");
        for (Volume volume :
                volumes.stream().filter(one -> one.getConfigMap() != null).toList()) {
            Path mount = pod.resolve(volume.getName());
            for (KeyToPath item : volume.getConfigMap().getItems()) {
                Path file = mount.resolve("..data").resolve(item.getPath());
                Files.createDirectories(file.getParent());
                Files.writeString(
                        file,
                        maps.get(volume.getConfigMap().getName()).getData().get(item.getKey()));
                Path top = Path.of(item.getPath()).getName(0);
                Files.deleteIfExists(mount.resolve(top));
                Files.createSymbolicLink(mount.resolve(top), Path.of("..data").resolve(top));
            }
        }
        try (TestService local = TestService.start("nearmatch.data-dir=" + data);
                TestService mounted = TestService.start("nearmatch.data-dir=" + pod)) {
            assertThat(local.get("/v1/corpora").text()).contains("manual", "linked");
            assertThat(mounted.get("/v1/corpora").json())
                    .isEqualTo(local.get("/v1/corpora").json());
        }
    }

    @Test
    void theServiceHonoursThePodsPortsProbesAndSettings() throws IOException {
        Container container = container();
        Map<String, String> environment = new HashMap<>();
        Map<String, Api> ports = new HashMap<>();
        for (EnvVar variable : container.getEnv()) {
            environment.put(
                    variable.getName(),
                    variable.getValueFrom() != null
                            ? "from-secret"
                            : variable.getValue().replace("/data", "data"));
        }
        // Each declared port moves to a free one, through the variable that holds its number.
        for (ContainerPort port : container.getPorts()) {
            Api api = new Api(Child.freePort());
            ports.put(port.getName(), api);
            environment.replaceAll(
                    (name, value) -> value.equals(port.getContainerPort().toString()) ? "" + api.port : value);
        }
        Function<Probe, Api> probed =
                probe -> ports.get(probe.getHttpGet().getPort().getStrVal());
        long drainSeconds =
                Long.parseLong(environment.get("NEARMATCH_DRAINTIME").replace("s", ""));
        assertThat(manifest(Deployment.class).getSpec().getTemplate().getSpec().getTerminationGracePeriodSeconds())
                .isGreaterThan(drainSeconds + 60);
        try (Child pod = Jar.launch(environment)) {
            Stream.of(container.getStartupProbe(), container.getLivenessProbe(), container.getReadinessProbe())
                    .forEach(probe -> Child.awaitOk(
                            probed.apply(probe), probe.getHttpGet().getPath()));
            var scrape = manifest(ServiceMonitor.class).getSpec().getEndpoints().get(0);
            assertThat(ports.get(scrape.getPort()).get(scrape.getPath()).text())
                    .contains("nearmatch_pool_size " + environment.get("NEARMATCH_WORKERS") + ".0");
            assertThat(Files.readString(Path.of("/proc/net/tcp")) + Files.readString(Path.of("/proc/net/tcp6")))
                    .as("management listens on loopback")
                    .containsPattern(String.format("0100007F:%04X 0+:0000 0A", ports.get("management").port));
            Api http = ports.get("http");
            http.get("/actuator/prometheus").assertProblem(404, "not-found");
            http.get("/v1/corpora").assertProblem(401, "unauthorized");

            pod.process.destroy();
            Probe readiness = container.getReadinessProbe();
            await().until(() -> probed.apply(readiness)
                            .get(readiness.getHttpGet().getPath())
                            .status()
                    == 503);
            await().during(Duration.ofSeconds(drainSeconds / 2))
                    .until(() -> http.post(
                                            "lookup",
                                            "{'corpus': 'words', 'pattern': 'a'}",
                                            "Authorization",
                                            "Bearer from-secret")
                                    .status()
                            == 200);
        }
    }
}
