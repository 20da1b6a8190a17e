package io.nearmatch;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The tests in src/it are compiled only on request, so this says when they are left out. */
class DeploymentNoticeTest {
    @Test
    void theDeploymentTestsAreBuiltWhenAskedFor() {
        Skips.unless(
                System.getenv("DEPLOYMENT_TESTS") != null,
                "the deployment tests (image, Prometheus, Swagger UI, generated client, Kubernetes, restarts, heap): .ci/run installs their tools and runs them");
        assertThat(getClass().getResource("deployment/ImageIT.class")).isNotNull();
    }
}
