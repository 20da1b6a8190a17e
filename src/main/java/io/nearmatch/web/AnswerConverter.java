package io.nearmatch.web;

import io.nearmatch.json.RecordWriter;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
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

    @Component
    static class Registration implements WebMvcConfigurer {
        @Override
        public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
            converters.addCustomConverter(new AnswerConverter());
        }
    }

    private AnswerConverter() {
        super(MediaType.APPLICATION_JSON);
    }

    @Override
    protected boolean supports(Class<?> type) {
        return type.isRecord() && type.getName().startsWith(OURS);
    }

    @Override
    protected boolean canWrite(@Nullable MediaType wanted) {
        Charset charset = wanted == null ? null : wanted.getCharset();
        return super.canWrite(wanted) && (charset == null || charset.equals(StandardCharsets.UTF_8));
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
