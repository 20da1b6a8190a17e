package io.nearmatch.web.http;

import io.nearmatch.core.Refusal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks bearer tokens. Digests are compared, all of them in full, so that time gives away neither text nor length. */
final class ApiKeys {
    private static final String SCHEME = "Bearer ";

    private final List<byte[]> digests;

    ApiKeys(List<String> keys) {
        this.digests = keys.stream().map(ApiKeys::digest).toList();
    }

    boolean allows(@Nullable String authorization) {
        if (digests.isEmpty()) {
            return true;
        }
        if (authorization == null || !isBearer(authorization)) {
            return false;
        }
        byte[] presented = digest(authorization.substring(SCHEME.length()));
        boolean known = false;
        for (byte[] digest : digests) {
            known |= MessageDigest.isEqual(digest, presented);
        }
        return known;
    }

    private static boolean isBearer(String authorization) {
        return authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length());
    }

    /** RFC 6750, section 3: a challenge has at least one parameter, and names an error only if a token was sent. */
    static String challenge(@Nullable String authorization) {
        return SCHEME + "realm=\"nearmatch\""
                + (authorization != null && isBearer(authorization) ? ", error=\"invalid_token\"" : "");
    }

    private static byte[] digest(String key) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(key.strip().getBytes(StandardCharsets.UTF_8));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every JDK has SHA-256", impossible);
        }
    }

    static Refusal refusal() {
        return new Refusal(
                Refusal.Reason.UNAUTHORIZED,
                "Authorization: the bearer token is missing or wrong. Send Authorization: Bearer, a space and your key.");
    }
}
