package mipc.pipeline;

import java.util.Map;
import mipc.language.data.Data;
import mipc.language.data.ParameterValue;

/** Gives a model data that come from no data file. */
public interface DataSupplier {
    DataSupplier NONE = (data, settings) -> Plugin.NONE;

    /** Adds to what the data files gave. The user's {@code settings} are applied afterwards, and override both. */
    Plugin supply(Data data, Map<String, ParameterValue> settings);
}
