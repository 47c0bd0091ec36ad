using Evenhand.Common;
using Evenhand.Formats.Reading.Tables;

namespace Evenhand.Formats.Writing;

/// <summary>A trade-off's points as findings, and the sentences that every form puts around them.</summary>
internal sealed class TradeoffSummary
{
    public const int DefaultPoints = 12;

    public const string Key = "The greatest envy is the most that anyone prefers another's share by, as a part of their own total.";

    public TradeoffSummary(Tradeoff tradeoff, WriteOptions options)
    {
        Tradeoff = tradeoff;
        Words = new(tradeoff.Instance, options.Facts);
        Points = [.. tradeoff.Points.Index().Select(point => Point.Of(point.Index + 1, point.Item, options with { ReadingNotes = [] }))];
        Failure = tradeoff.Failure is { } failure ? new(failure, options) : null;
    }

    public Tradeoff Tradeoff { get; }

    public Vocabulary Words { get; }

    public IReadOnlyList<Point> Points { get; }

    /// <summary>Why there are no points, if there are none.</summary>
    public Findings? Failure { get; }

    public string? Seed => (Failure ?? Points[0].Findings).Seed;

    /// <summary>A note on a draw is about one point, and is left out.</summary>
    public IEnumerable<ResultNote> Notes => (Failure?.Notes ?? Points.SelectMany(point => point.Findings.Notes))
        .Where(note => !note.IsOnTheDraw)
        .DistinctBy(note => note.Text);

    /// <summary>What lies between the two ends.</summary>
    public string Range()
    {
        if (Points is not [{ Audit: var first }, ..])
        {
            return $"{Failure?.Verdict.Title}. {Failure?.Division?.Reason}";
        }

        Audit last = Points[^1].Audit;
        string end = last.GreatestEnvy.Sign == 0 ? "no envy" : $"a greatest envy of {Wording.Percent(last.GreatestEnvy, 1)}";
        string found = Tradeoff.IsComplete ? "" : " found";
        return Points.Count == 1
            ? $"One division has both the {Words.Best} {Words.Total} and the least envy{found}: {Words.Worth(first.Welfare)}, with {end}."
            : $"Going from a greatest envy of {Wording.Percent(first.GreatestEnvy, 1)} to {end} costs "
                + $"{Words.Loss(first.Welfare, last.Welfare)} in {Words.Total}.";
    }

    /// <summary>Whether these are all the points; null if there are none.</summary>
    public string? Coverage()
    {
        if (Tradeoff.Points is not [{ } first, ..])
        {
            return null;
        }

        string rivals = new ProofSentence(first, Words).Rivals(FairnessProperty.Ef1);
        int stopped = Tradeoff.Points.Count(point => point.Status != DivisionStatus.Optimal);
        string beats = $"does better on {Words.Total} or on envy without doing worse on the other";
        return Tradeoff.IsComplete
            ? $"Proved complete: every {rivals} is matched or beaten by one of these, on both {Words.Total} and envy."
            : "These points are only a spread: there may be others. " + (stopped == 0
                ? $"For each it is proved that no {rivals} {beats}."
                : $"The search was stopped for {English.Number(stopped)} of them, which another division may beat.");
    }

    /// <summary>One division of a trade-off, numbered from 1.</summary>
    public sealed record Point(int Number, Division Division, Audit Audit, Findings Findings)
    {
        public static Point Of(int number, Division division, WriteOptions options) =>
            new(number, division, division.Audit ?? throw new ArgumentException("A point has an allocation."), new(division, options));
    }
}
