package org.sfnplan.cluster;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/**
 * Spark's driver for {@code sfnplan batch --master}. It reads the items from its input, a line each up to an empty one,
 * and runs each as one task, which Spark repeats elsewhere if its worker is lost. It prints "done" as each ends.
 */
public final class SparkBatch {
    private SparkBatch() {}

    /** The arguments are the master, the server's class path, and the file of orders for the compiler. */
    public static void main(String[] arguments) {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        List<String> items = in.lines().takeWhile(line -> !line.isEmpty()).toList();
        Thread.ofPlatform().daemon().start(() -> exitWhenClosed(in));
        try {
            run(arguments[0], arguments[1], arguments[2], items);
            System.exit(0);
        } catch (Exception e) {
            // Spark throws checked exceptions that it does not declare.
            System.getLogger(SparkBatch.class.getName()).log(System.Logger.Level.ERROR, "The batch failed", e);
            System.out.println("failed "
                    + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
            System.exit(1);
        }
    }

    private static void exitWhenClosed(BufferedReader in) {
        in.lines().forEach(line -> {});
        System.exit(1);
    }

    private static void run(String master, String classPath, String jitOrders, List<String> items) {
        SparkConf conf = new SparkConf()
                .setAppName("sfnplan batch")
                .setMaster(master)
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.executor.memory", "2g")
                .setIfMissing("spark.executor.cores", "1")
                .set(
                        "spark.executor.extraJavaOptions",
                        "--add-modules=jdk.incubator.vector --enable-native-access=ALL-UNNAMED -XX:+UseParallelGC"
                                + " -Djava.awt.headless=true -XX:ProfileMaturityPercentage=0"
                                + " \"-XX:CompileCommandFile=" + jitOrders + "\"")
                .setExecutorEnv("LC_ALL", "C.UTF-8")
                .setJars(JavaSparkContext.jarOfClass(SparkBatch.class));
        try (JavaSparkContext spark = new JavaSparkContext(conf)) {
            spark.sc().addSparkListener(new SparkListener() {
                @Override
                public void onTaskEnd(SparkListenerTaskEnd end) {
                    if (end.taskInfo().successful()) {
                        System.out.println("done");
                    }
                }
            });
            spark.parallelize(items, items.size()).foreach(item -> Engine.run(classPath, item));
        }
    }
}
