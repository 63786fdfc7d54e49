package dev.bindersim.sdk.internal.why;

import android.os.Parcel;
import android.os.Parcelable;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bindersim.proto.internal.Explanation;
import dev.bindersim.proto.internal.ExplanationStep;
import dev.bindersim.proto.internal.FromProcess;
import dev.bindersim.sdk.internal.binder.CallingIdentity;
import dev.bindersim.sdk.internal.process.Control;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The steps by which a decision was reached, and what would change it. Texts are format patterns,
 * and are formatted only when shown, so that an allowed call pays next to nothing. Not thread-safe.
 */
public final class Reasons implements Parcelable {
  public static final Creator<Reasons> CREATOR =
      new Creator<>() {
        @Override
        public Reasons createFromParcel(Parcel in) {
          Reasons reasons = new Reasons();
          for (int left = in.readInt(); left > 0; left--) {
            Kind kind = Kind.valueOf(String.valueOf(in.readString()));
            reasons.add(kind, String.valueOf(in.readString())).at(in.readString());
          }
          return reasons;
        }

        @Override
        public Reasons[] newArray(int size) {
          return new Reasons[size];
        }
      };

  /** What a line says. */
  public enum Kind {
    PASSED,
    FAILED,
    NOTE,
    REMEDY
  }

  /** One formatted line, with the manifest line or grant behind it. */
  public record Step(Kind kind, String text, @Nullable String source) {}

  private record Line(Kind kind, String format, Object[] args, @Nullable String source) {
    Step step() {
      return new Step(
          kind, args.length == 0 ? format : String.format(Locale.ROOT, format, args), source);
    }
  }

  private final List<Line> lines = new ArrayList<>();

  @CanIgnoreReturnValue
  public Reasons passed(String format, @Nullable Object... args) {
    return add(Kind.PASSED, format, args);
  }

  @CanIgnoreReturnValue
  public Reasons failed(String format, @Nullable Object... args) {
    return add(Kind.FAILED, format, args);
  }

  @CanIgnoreReturnValue
  public Reasons note(String format, @Nullable Object... args) {
    return add(Kind.NOTE, format, args);
  }

  /** Says what would change the answer. */
  @CanIgnoreReturnValue
  public Reasons remedy(String format, @Nullable Object... args) {
    return add(Kind.REMEDY, format, args);
  }

  /** Names the manifest line or grant that decided the last step. */
  @CanIgnoreReturnValue
  public Reasons at(@Nullable String source) {
    if (source != null && !lines.isEmpty()) {
      Line last = lines.remove(lines.size() - 1);
      lines.add(new Line(last.kind, last.format, last.args, source));
    }
    return this;
  }

  @CanIgnoreReturnValue
  public Reasons addAll(Reasons others) {
    lines.addAll(others.lines);
    return this;
  }

  /** Whether a check has already said, in its own more exact words, what would help. */
  public boolean hasRemedy() {
    return lines.stream().anyMatch(line -> line.kind == Kind.REMEDY);
  }

  public boolean isEmpty() {
    return lines.isEmpty();
  }

  /** Every line, remedies included, in order. */
  public List<Step> steps() {
    List<Step> steps = new ArrayList<>(lines.size());
    for (Line line : lines) {
      steps.add(line.step());
    }
    return steps;
  }

  /** Hands the reasons to the launcher, where {@code why} finds them. */
  public void report(Outcome outcome, String summary) {
    report(outcome, summary, CallingIdentity.current().askingPid());
  }

  /** The same, for a decision about another process than the one whose call is being served. */
  public void report(Outcome outcome, String summary, int subjectPid) {
    Explanation.Builder explanation =
        Explanation.newBuilder()
            .setOutcome(outcome.name())
            .setSummary(summary)
            .setSubjectPid(subjectPid);
    for (Step step : steps()) {
      if (step.kind != Kind.REMEDY) {
        explanation.addSteps(
            ExplanationStep.newBuilder()
                .setResult(step.kind.name())
                .setText(step.text)
                .setSource(step.source == null ? "" : step.source));
      } else if (!explanation.getRemediesList().contains(step.text)) {
        explanation.addRemedies(step.text);
      }
    }
    Control.send(FromProcess.newBuilder().setExplanation(explanation));
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public void writeToParcel(Parcel out, int flags) {
    out.writeInt(lines.size());
    for (Step step : steps()) {
      out.writeString(step.kind.name());
      out.writeString(step.text);
      out.writeString(step.source);
    }
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Step step : steps()) {
      text.append(step.kind).append(' ').append(step.text);
      text.append(step.source == null ? "" : " [" + step.source + "]").append('\n');
    }
    return text.toString();
  }

  @CanIgnoreReturnValue
  private Reasons add(Kind kind, String format, @Nullable Object... args) {
    lines.add(new Line(kind, format, args, null));
    return this;
  }
}
