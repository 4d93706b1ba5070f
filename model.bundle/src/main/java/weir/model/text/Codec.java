package weir.model.text;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;

/** The JSON form of an experiment's records. Numbers come back bit for bit; NaN is null. */
public final class Codec {
  /** Writes on one line. */
  public static final Gson COMPACT =
      new GsonBuilder()
          .serializeNulls()
          .disableHtmlEscaping()
          .registerTypeAdapter(double.class, new Doubles())
          .registerTypeAdapter(Double.class, new Doubles())
          .create();

  /** Writes for people. */
  public static final Gson PRETTY = COMPACT.newBuilder().setPrettyPrinting().create();

  private Codec() {}

  private static final class Doubles extends TypeAdapter<Double> {
    @Override
    public void write(JsonWriter out, Double value) throws IOException {
      if (value.isNaN()) {
        out.nullValue();
      } else if (value.isInfinite()) {
        out.value(value.toString());
      } else {
        out.value(value.doubleValue());
      }
    }

    @Override
    public Double read(JsonReader in) throws IOException {
      if (in.peek() == JsonToken.NULL) {
        in.nextNull();
        return Double.NaN;
      }
      return Double.valueOf(in.nextString());
    }
  }
}
