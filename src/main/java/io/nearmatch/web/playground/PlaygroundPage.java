package io.nearmatch.web.playground;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** Serves the page at its folder's address, from which its relative links hold under any prefix. */
@Hidden
@Controller
class PlaygroundPage {
    private static final Resource PAGE = new ClassPathResource(PlaygroundFiles.FOLDER + "index.html");

    @GetMapping("/playground")
    void toFolder(HttpServletResponse response) {
        response.setStatus(HttpServletResponse.SC_FOUND);
        response.setHeader(HttpHeaders.LOCATION, "./" + PlaygroundFiles.FOLDER);
    }

    @GetMapping("/playground/")
    void page(HttpServletResponse response) throws IOException {
        response.setContentType("text/html;charset=UTF-8");
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-cache");
        response.getOutputStream().write(PAGE.getContentAsByteArray());
    }
}
