package io.nearmatch.deployment;

import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;

/** One service and one browser for a class of tests, and a fresh page for each test. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class PlaygroundFixture {
    /** Markup, an emoji of two UTF-16 units, and right-to-left text. */
    static final String AWKWARD = "<script>alert(1)</script><img src=x onerror=alert(1)> 🚢 שלום";

    @AutoClose
    Jar service;

    @AutoClose
    Browser browser;

    Playground page;

    Jar startService() throws IOException {
        return new Jar("nearmatch.drain-time=0");
    }

    @BeforeAll
    void start() throws IOException {
        service = startService();
        browser = new Browser();
    }

    @BeforeEach
    void openThePage() {
        page = new Playground(browser, service.url("/playground"));
    }

    @AfterEach
    void thePageHadNoFault() {
        page.assertNoFaults();
    }
}
