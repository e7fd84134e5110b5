package io.actino.spark.internal.files;

import io.actino.api.Inputs;
import io.actino.api.Place;
import io.actino.formats.internal.results.ResultFiles;
import io.actino.formats.internal.results.ResultLayout;
import io.actino.formats.internal.results.ResultVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/** A column as a row of Parquet: a profile is a list, top first, and what is missing altogether is null. */
final class ParquetRows extends WriteSupport<ParquetRows.Row> {
    private static final String NUMBER = "column";
    private static final String LIST = "list";
    private static final String ELEMENT = "element";

    /**
     * One column.
     *
     * @param block each variable's values in its block
     * @param place its place in the block
     */
    record Row(long number, List<double[][]> block, int place) {}

    private final ResultLayout layout;
    private final List<ResultVariable> variables;
    private List<String> notices = List.of();
    private @Nullable RecordConsumer consumer;

    ParquetRows(ResultLayout layout) {
        this.layout = layout;
        variables = ResultVariable.of(layout);
    }

    List<ResultVariable> variables() {
        return variables;
    }

    void setNotices(List<String> notices) {
        this.notices = notices;
    }

    @SuppressWarnings("deprecation") // It is abstract all the same.
    @Override
    public WriteContext init(Configuration unused) {
        List<Type> fields = new ArrayList<>();
        fields.add(Types.required(PrimitiveTypeName.INT64).named(NUMBER));
        variables.forEach(variable -> fields.add(field(variable)));
        return new WriteContext(new MessageType("actino", fields), Map.of());
    }

    private Type field(ResultVariable variable) {
        String name = variable.quantity().name();
        if (variable.quantity().equals(Inputs.TIME)) {
            return Types.optional(PrimitiveTypeName.INT64)
                    .as(LogicalTypeAnnotation.timestampType(true, LogicalTypeAnnotation.TimeUnit.MILLIS))
                    .named(name);
        }
        if (isLabel(variable)) {
            return Types.optional(PrimitiveTypeName.BINARY)
                    .as(LogicalTypeAnnotation.stringType())
                    .named(name);
        }
        if (!isProfile(variable)) {
            return Types.optional(PrimitiveTypeName.DOUBLE).named(name);
        }
        Type number = Types.required(PrimitiveTypeName.DOUBLE).named(ELEMENT);
        return Types.optionalList()
                .element(
                        variable.region().isPresent()
                                ? Types.requiredList().element(number).named(ELEMENT)
                                : number)
                .named(name);
    }

    private boolean isLabel(ResultVariable variable) {
        return variable.quantity().equals(Inputs.EXPERIMENT)
                && !layout.experimentNames().isEmpty();
    }

    private static boolean isProfile(ResultVariable variable) {
        Place place = variable.quantity().place();
        return place != Place.COLUMN && place != Place.SURFACE_BAND;
    }

    @Override
    public FinalizedWriteContext finalizeWrite() {
        Map<String, String> metadata = new LinkedHashMap<>(ResultFiles.attributes(layout.provenance(), notices));
        metadata.put(
                "actino_units",
                variables.stream()
                        .map(ResultVariable::quantity)
                        .filter(quantity -> !quantity.equals(Inputs.TIME))
                        .map(quantity -> quantity.name() + ": " + quantity.unit())
                        .collect(Collectors.joining("\n")));
        return new FinalizedWriteContext(metadata);
    }

    @Override
    public void prepareForWrite(RecordConsumer consumer) {
        this.consumer = consumer;
    }

    @Override
    public void write(Row row) {
        RecordConsumer out = Objects.requireNonNull(consumer);
        out.startMessage();
        out.startField(NUMBER, 0);
        out.addLong(row.number());
        out.endField(NUMBER, 0);
        for (int i = 0; i < variables.size(); i++) {
            ResultVariable variable = variables.get(i);
            double[] values = row.block().get(i)[row.place()];
            if (!Arrays.stream(values).allMatch(Double::isNaN)) {
                out.startField(variable.quantity().name(), i + 1);
                write(out, variable, values);
                out.endField(variable.quantity().name(), i + 1);
            }
        }
        out.endMessage();
    }

    private void write(RecordConsumer out, ResultVariable variable, double[] values) {
        int bands = variable.bands();
        if (variable.quantity().equals(Inputs.TIME)) {
            out.addLong(Math.round(1000 * values[0]));
        } else if (isLabel(variable)) {
            out.addBinary(Binary.fromString(layout.experimentNames().get((int) values[0])));
        } else if (!isProfile(variable)) {
            out.addDouble(values[0]);
        } else if (variable.region().isEmpty()) {
            list(out, variable.levels(), level -> out.addDouble(values[level]));
        } else {
            list(
                    out,
                    variable.levels(),
                    level -> list(out, bands, band -> out.addDouble(values[level * bands + band])));
        }
    }

    private static void list(RecordConsumer out, int length, IntConsumer element) {
        out.startGroup();
        out.startField(LIST, 0);
        for (int i = 0; i < length; i++) {
            out.startGroup();
            out.startField(ELEMENT, 0);
            element.accept(i);
            out.endField(ELEMENT, 0);
            out.endGroup();
        }
        out.endField(LIST, 0);
        out.endGroup();
    }
}
