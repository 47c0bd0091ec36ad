using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Values;

/// <summary>What a tick means, in a grid or in a list.</summary>
internal static class Ticks
{
    /// <summary>By --ticks, or else by the question that it answers.</summary>
    public static Liking Meaning(Source source, string question) => (source.Options.Ticks, LikingWords.Of(question)) switch
    {
        (TickMeaning.Busy, _) => Liking.Never,
        (TickMeaning.Free, _) => Liking.Okay,
        (_, var said) => said,
    };

    /// <summary>What a legend such as "x = busy, blank = free" says of the tick; null if the text is none.</summary>
    public static string? InLegend(string text) =>
        text.Split(',', ';').Select(entry => entry.Split(['=', ':'], StringSplitOptions.TrimEntries))
        .FirstOrDefault(sides => sides is ["x" or "X" or "1" or "✓" or "✔", _])?[1];

    /// <summary>People tick the times when they are busy as readily as those when they are free.</summary>
    public static Remedy[] OtherMeanings(Source source, Liking meaning, bool areTimes) => source.Options.Ticks is not null ? []
        : meaning == Liking.Never ? [Remedy.Set(ReadOption.Ticks, "free")]
        : meaning == Liking.Unsaid && areTimes ? [Remedy.Set(ReadOption.Ticks, "busy")]
        : [];
}
