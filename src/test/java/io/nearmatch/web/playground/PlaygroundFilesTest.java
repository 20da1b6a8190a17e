package io.nearmatch.web.playground;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.Api;
import io.nearmatch.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaygroundFilesTest {
    private final Api api = TestService.usual();

    @ParameterizedTest
    @CsvSource({
        "'', text/html",
        "index.html, text/html",
        "js/main.js, text/javascript",
        "css/page.css, text/css",
        "icon.svg, image/svg+xml"
    })
    void everyFileComesUnderAStrictPolicy(String file, String type) {
        Api.Reply reply = api.get("/playground/" + file);
        assertThat(reply.status()).isEqualTo(200);
        assertThat(reply.header("Content-Type")).startsWith(type);
        assertThat(reply.header("Cache-Control")).isEqualTo("no-cache");
        assertThat(reply.header("Content-Security-Policy"))
                .contains("default-src 'none'", "script-src 'self';", "require-trusted-types-for 'script'")
                .doesNotContain("unsafe", "*");
    }

    @Test
    void theBareNameLeadsToTheFolderByARelativeLink() {
        Api.Reply reply = api.get("/playground");
        assertThat(reply.status()).isEqualTo(302);
        assertThat(reply.header("Location")).isEqualTo("./playground/");
    }

    @Test
    void aFileIsSentAgainOnlyIfItDiffers() {
        String tag = api.get("/playground/js/main.js").header("ETag");
        assertThat(api.send(api.request("/playground/js/main.js").header("If-None-Match", tag))
                        .status())
                .isEqualTo(304);
        assertThat(api.send(api.request("/playground/js/dom.js").header("If-None-Match", tag))
                        .status())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({"missing.js", "js", "js/", "../application.yaml", "%2e%2e/application.yaml"})
    void nothingElseIsServed(String path) {
        api.get("/playground/" + path).assertProblem(404, "not-found");
    }
}
