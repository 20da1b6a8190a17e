package io.nearmatch.web.http;

import io.nearmatch.runtime.Meters;
import io.nearmatch.runtime.Settings;
import io.nearmatch.web.http.exchange.ExchangeValve;
import io.nearmatch.web.http.exchange.UploadProtocol;
import io.nearmatch.web.http.exchange.WaitingRoom;
import org.apache.catalina.Context;
import org.apache.catalina.Pipeline;
import org.apache.catalina.Valve;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.valves.ErrorReportValve;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/** Fits the web server with what has to lie below the servlet API. */
@Component
final class TomcatSetup implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
    /** For probes, uploads and refusals while every worker and queue place holds a thread. */
    private static final int SPARE_THREADS = 128;

    private final Settings settings;
    private final WaitingRoom room;
    private final Meters meters;

    TomcatSetup(Settings settings, WaitingRoom room, Meters meters) {
        this.settings = settings;
        this.room = room;
        this.meters = meters;
    }

    @Override
    public void customize(TomcatServletWebServerFactory factory) {
        factory.setProtocol(UploadProtocol.class.getName());
        factory.addConnectorCustomizers(this::tune);
        factory.addContextCustomizers(this::addValves);
    }

    private void tune(Connector connector) {
        UploadProtocol http = (UploadProtocol) connector.getProtocolHandler();
        http.setMaxThreads(
                Math.max(http.getMaxThreads(), settings.workerCount() + settings.queueSize() + SPARE_THREADS));
        // A caller that asks first is then spared uploading a body that will be refused.
        http.setContinueResponseTiming("onRead");
    }

    private void addValves(Context application) {
        StandardHost host = (StandardHost) application.getParent();
        Pipeline pipeline = host.getPipeline();
        for (Valve valve : pipeline.getValves()) {
            if (valve instanceof ErrorReportValve) {
                pipeline.removeValve(valve);
            }
        }
        Cors cors = new Cors(settings.corsOrigins());
        pipeline.addValve(new ExchangeValve(application, room));
        pipeline.addValve(cors);
        pipeline.addValve(new ProblemValve(cors, meters));
        host.setErrorReportValveClass(ProblemValve.class.getName());
    }
}
