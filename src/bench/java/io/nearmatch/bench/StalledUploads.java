package io.nearmatch.bench;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.StandardSocketOptions;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import tools.jackson.databind.json.JsonMapper;

/** How soon others are answered while a thousand callers send part of a body, and then wait for their refusal. */
final class StalledUploads {
    private static final int CALLERS = 1000;
    private static final long LONGEST_ROW = TimeUnit.SECONDS.toNanos(45);
    private static final int PROBE_MILLIS = 50;

    /** The large request waits for this much silence from the crowd. Until then it could fairly be refused for load. */
    private static final long LARGE_AFTER = TimeUnit.SECONDS.toNanos(4);

    /** The callers share the kernel's memory for sockets with the service, which real ones would not. */
    private static final int SEND_BUFFER = 128 * 1024;

    private static final String LOST = "lost";

    private final Service service;
    private final InetSocketAddress address;
    private final byte[] small;
    private final byte[] large;
    private final String smallAnswer;
    private final String largeAnswer;
    private final Table table;
    private volatile long lastSent;

    StalledUploads(Service service, Map<String, ?> distance, Map<String, ?> search)
            throws IOException, InterruptedException {
        URI base = URI.create(service.url("/"));
        this.service = service;
        this.address = new InetSocketAddress(base.getHost(), base.getPort());
        this.small = JsonMapper.shared().writeValueAsBytes(distance);
        this.large = JsonMapper.shared().writeValueAsBytes(search);
        this.smallAnswer = service.send("/v1/distance", small).body();
        this.largeAnswer = service.send("/v1/search", large).body();
        this.table = new Table(
                "stalled",
                List.of(
                        "Each of 1,000 callers sends",
                        "Their replies",
                        "Small request, median",
                        "Slowest",
                        "Search in 8 MB",
                        "Wrong or lost"));
    }

    void measureAll() throws IOException, InterruptedException, ExecutionException {
        measure("50 of 100 bytes", head("search", "Content-Length: 100"), 50);
        measure("150 of 300 kB", head("search", "Content-Length: 300000"), 150_000);
        measure("100 kB of 30 MB", head("search", "Content-Length: 30000000"), 100_000);
        measure("4 of 8 MB", head("search", "Content-Length: 8000000"), 4_000_000);
        measure(
                "Half a chunk, declared as gzip",
                head("search", "Content-Encoding: gzip\r\nTransfer-Encoding: chunked") + "20000\r\n",
                0x10000);
        measure("1 of 8 MB, to no route", head("missing", "Content-Length: 8000000"), 1_000_000);
    }

    private static String head(String route, String framing) {
        return "POST /v1/" + route + " HTTP/1.1\r\nHost: x\r\nContent-Type: application/json\r\nConnection: close\r\n"
                + framing + "\r\n\r\n";
    }

    private void measure(String label, String head, int sent)
            throws IOException, InterruptedException, ExecutionException {
        Crowds.awaitIdle(service);
        byte[] bytes = (head + " ".repeat(sent)).getBytes(StandardCharsets.US_ASCII);
        ByteBuffer upload = ByteBuffer.allocateDirect(bytes.length).put(bytes).flip();
        FutureTask<Map<String, Integer>> crowd = new FutureTask<>(() -> stall(upload));
        lastSent = System.nanoTime();
        new Thread(crowd).start();
        List<Long> nanos = new ArrayList<>();
        long largeNanos = 0;
        int wrong = 0;
        while (!crowd.isDone()) {
            long before = System.nanoTime();
            if (largeNanos == 0 && before - lastSent > LARGE_AFTER) {
                wrong += service.send("/v1/search", large).body().equals(largeAnswer) ? 0 : 1;
                largeNanos = System.nanoTime() - before;
            } else {
                wrong += askSmall().endsWith(smallAnswer) ? 0 : 1;
                nanos.add(System.nanoTime() - before);
            }
            Thread.sleep(PROBE_MILLIS);
        }
        Map<String, Integer> replies = crowd.get();
        Collections.sort(nanos);
        table.add(
                label,
                replies.entrySet().stream()
                        .map(reply -> reply.getValue() + " × " + reply.getKey())
                        .collect(Collectors.joining(", ")),
                Table.time(nanos.get(nanos.size() / 2).doubleValue()),
                Table.time(nanos.get(nanos.size() - 1).doubleValue()),
                Table.time((double) largeNanos),
                wrong + replies.getOrDefault(LOST, 0));
    }

    /** On a new connection, which has to get past the crowd's. */
    private String askSmall() throws IOException {
        try (Socket socket = new Socket(address.getAddress(), address.getPort())) {
            socket.setSoTimeout((int) TimeUnit.NANOSECONDS.toMillis(LONGEST_ROW));
            String request =
                    head("distance", "Content-Length: " + small.length) + new String(small, StandardCharsets.UTF_8);
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Each caller reads only once it has sent its part, and stays until the service closes. Counts their statuses. */
    private Map<String, Integer> stall(ByteBuffer upload) throws IOException {
        List<Caller> callers = new ArrayList<>();
        try (Selector selector = Selector.open()) {
            for (int i = 0; i < CALLERS; i++) {
                Caller caller = new Caller(SocketChannel.open(address), upload.duplicate(), ByteBuffer.allocate(1024));
                callers.add(caller);
                caller.channel().setOption(StandardSocketOptions.SO_SNDBUF, SEND_BUFFER);
                caller.channel().configureBlocking(false).register(selector, SelectionKey.OP_WRITE, caller);
            }
            for (long end = System.nanoTime() + LONGEST_ROW;
                    !selector.keys().isEmpty() && end - System.nanoTime() > 0; ) {
                selector.select(key -> ((Caller) key.attachment()).advance(key), PROBE_MILLIS);
                if (callers.stream().anyMatch(caller -> caller.upload().hasRemaining())) {
                    lastSent = System.nanoTime();
                }
            }
        } finally {
            for (Caller caller : callers) {
                caller.channel().close();
            }
        }
        Map<String, Integer> statuses = new TreeMap<>();
        callers.forEach(caller -> statuses.merge(caller.status(), 1, Integer::sum));
        return statuses;
    }

    private record Caller(SocketChannel channel, ByteBuffer upload, ByteBuffer reply) {
        void advance(SelectionKey key) {
            try {
                if (upload.hasRemaining()) {
                    channel.write(upload);
                    key.interestOps(upload.hasRemaining() ? SelectionKey.OP_WRITE : SelectionKey.OP_READ);
                } else if (channel.read(reply) < 0) {
                    key.cancel();
                }
            } catch (IOException reset) {
                key.cancel();
            }
        }

        String status() {
            String text =
                    StandardCharsets.US_ASCII.decode(reply.duplicate().flip()).toString();
            return text.endsWith("}") ? text.split(" ", 3)[1] : LOST;
        }
    }
}
