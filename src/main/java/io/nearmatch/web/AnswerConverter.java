package io.nearmatch.web;

import io.nearmatch.json.RecordWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Writes the routes' answers with {@link RecordWriter}. Whatever else Spring serves stays with Jackson. */
final class AnswerConverter extends AbstractHttpMessageConverter<Record> {
    private static final String OURS = "io.nearmatch.";
    private static final MediaType WITH_CHARSET = new MediaType(MediaType.APPLICATION_JSON, StandardCharsets.UTF_8);

    @Component
    static class Registration implements WebMvcConfigurer {
        @Override
        public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
            converters.addCustomConverter(new AnswerConverter());
            // It comes with the description's libraries, and would offer answers in another shape.
            converters.configureMessageConvertersList(all ->
                    all.removeIf(converter -> converter.getSupportedMediaTypes().contains(MediaType.APPLICATION_YAML)));
        }
    }

    private AnswerConverter() {
        super(MediaType.APPLICATION_JSON, new MediaType("application", "*+json"));
    }

    @Override
    protected boolean supports(Class<?> type) {
        return type.isRecord() && type.getName().startsWith(OURS);
    }

    /**
     * An answer is plain JSON in UTF-8, whichever kind of JSON was accepted: a client that also takes problems must not
     * find a good answer labelled as one.
     */
    @Override
    protected void addDefaultHeaders(HttpHeaders headers, Record answer, @Nullable MediaType accepted) {
        headers.setContentType(
                accepted == null || accepted.getCharset() == null ? MediaType.APPLICATION_JSON : WITH_CHARSET);
    }

    @Override
    protected void writeInternal(Record answer, HttpOutputMessage message) throws IOException {
        RecordWriter.write(answer, message.getBody());
    }

    @Override
    protected boolean canRead(@Nullable MediaType type) {
        return false;
    }

    @Override
    protected Record readInternal(Class<? extends Record> type, HttpInputMessage message) {
        throw new UnsupportedOperationException("Bodies are read by RecordReader");
    }
}
