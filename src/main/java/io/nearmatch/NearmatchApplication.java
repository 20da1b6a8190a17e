package io.nearmatch;

import io.nearmatch.cli.Main;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

@SpringBootApplication
@ConfigurationPropertiesScan
public class NearmatchApplication {
    public static void main(String[] args) {
        if (Main.isCommand(args)) {
            System.exit(Main.runProcess(args));
        }
        SpringApplication.run(NearmatchApplication.class, args);
    }
}
