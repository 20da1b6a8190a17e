package io.nearmatch.web.openapi;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** Leads from the root to Swagger UI by a relative link, since a proxy may hide a prefix. */
@Hidden
@Controller
class RootRedirect {
    private static final String PAGE = "/swagger-ui/index.html";
    private static final Pattern PLAIN_PATH = Pattern.compile("/\\w[\\w.~/-]*");

    @GetMapping({"", "/"})
    void toSwaggerUi(HttpServletRequest request, HttpServletResponse response) {
        response.setStatus(HttpServletResponse.SC_FOUND);
        response.setHeader(HttpHeaders.LOCATION, rootFrom(request) + PAGE);
    }

    private static String rootFrom(HttpServletRequest request) {
        String path = request.getRequestURI();
        if (!path.endsWith("/")) {
            return "." + path.substring(path.lastIndexOf('/'));
        }
        // A proxy may have made / of /prefix as well as of /prefix/, and only the second would lead back through it.
        String stripped = request.getHeader("X-Forwarded-Prefix");
        return path.equals("/")
                        && stripped != null
                        && PLAIN_PATH.matcher(stripped).matches()
                ? stripped.replaceFirst("/$", "")
                : ".";
    }
}
