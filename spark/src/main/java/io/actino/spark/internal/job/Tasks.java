package io.actino.spark.internal.job;

import io.actino.api.ActinoException;
import io.actino.api.ConfigurationException;
import io.actino.api.InputException;
import io.actino.host.internal.slices.SliceResult;
import io.actino.spark.internal.shell.Steps;
import io.actino.spark.internal.shell.TaskFailure;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.slf4j.LoggerFactory;

/** Where Spark's tasks enter Actino. The tasks of one executor share a worker. */
public final class Tasks implements Steps {
    private interface Step<T> {
        T take(Worker worker) throws IOException;
    }

    private final Map<String, Worker> workers = new HashMap<>();

    /** The bundle's loader calls this. */
    public Tasks() {}

    @Override
    public byte[] survey(Order order, int input) {
        return take(order, worker -> Wire.write(worker.survey(input)));
    }

    @Override
    public Done run(Order order, byte[] plan, int slice) {
        return take(order, worker -> worker.run(plan, slice));
    }

    @Override
    public byte[] merge(byte[] one, byte[] other) {
        return SliceResult.fromBytes(one).merge(SliceResult.fromBytes(other)).toBytes();
    }

    @Override
    public byte[] finish(Order order, byte[] plan, byte[] merged) {
        return take(
                order,
                worker -> worker.finish(plan, SliceResult.fromBytes(merged)).toBytes());
    }

    /** Even bad input fails the task, so that Spark tries again: a read may have failed for a passing reason. */
    private <T> T take(Order order, Step<T> step) {
        try {
            return step.take(worker(order));
        } catch (InputException | ConfigurationException e) {
            throw new TaskFailure(String.valueOf(e.getMessage()), true);
        } catch (ActinoException | IOException e) {
            LoggerFactory.getLogger(Tasks.class).error("A task failed", e);
            throw new TaskFailure(String.valueOf(e.getMessage()), false);
        }
    }

    private synchronized Worker worker(Order order) throws IOException {
        Worker worker = workers.get(order.id());
        if (worker == null) {
            worker = new Worker(Wire.read(order.job(), Job.class), order.hadoop());
            workers.put(order.id(), worker);
        }
        return worker;
    }
}
