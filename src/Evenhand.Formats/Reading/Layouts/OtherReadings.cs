using Evenhand.Common;
using Evenhand.Formats.Reading.Finishing;
using Evenhand.Formats.Reading.Tables;
using Evenhand.Formats.Reading.Values;

namespace Evenhand.Formats.Reading.Layouts;

/// <summary>Where the reading of a table fails or is in doubt, tries the other readings, and offers only those that build.</summary>
internal sealed class OtherReadings(Source source, List<Worksheet> sheets, List<Table> sides)
{
    /// <summary>Each trial reads every cell again, so larger tables get their advice untried.</summary>
    private const int MostCells = 100_000;
    private const int MostGuesses = 3;
    private const int MostOffers = 5;

    public ReadResult Read()
    {
        bool isSmall = sheets.Sum(sheet => (long)sheet.Table.CellCount) + sides.Sum(side => (long)side.CellCount) <= MostCells;
        ReadResult read;
        try
        {
            read = TableReader.Read(source, sheets, sides);
        }
        catch (InputException error) when (isSmall)
        {
            throw error.With(Answered(error));
        }

        ReadMessage Tried(ReadMessage message) => !isSmall || message.Offers.Count == 0
            ? message
            : message.Offering(message.Offers.SelectMany(offer => Try(offer, read)).Select(trial => trial.Offer).Take(MostOffers));
        return new(read.Instance, read.Layout, Tried(read.ReadBack), read.Messages.Select(Tried), read.Tables, read.Facts);
    }

    private static string Outcome(ReadResult read, ReadResult? current)
    {
        (int people, int items) = (read.Instance.Agents.Count, read.Instance.Items.Count);
        bool isResized = current is null || (people, items) != (current.Instance.Agents.Count, current.Instance.Items.Count);
        List<string> said = ReadBack.Of(read.Instance, read.Facts);
        string example = said.Except(isResized ? [] : ReadBack.Of(current!.Instance, current.Facts)).FirstOrDefault(said[0]);
        return isResized ? $"it has {English.People(people)} and {English.Count(items, "item")}, and {example}" : example;
    }

    /// <summary>The fault's own readings, or else the guesses that leave the fewest doubts.</summary>
    private ReadMessage Answered(InputException error)
    {
        IEnumerable<Trial> guesses = Guesses.For(source, sheets, error).SelectMany(guess => Try(guess, current: null))
            .Where(trial => trial.Read is { Instance: var instance }
                ? instance.Items.Count > 1 && instance.Agents.Where((_, agent) => instance.AbsoluteTotal(agent).Sign > 0).Any()
                : error.UnknownWords.Count == 0 || trial.UnknownWords < error.UnknownWords.Count)
            .OrderBy(trial => trial.Read?.Facts.Doubts.Count ?? int.MaxValue).Take(MostGuesses);
        List<Trial> own = [.. error.Fault.Offers.SelectMany(offer => Try(offer, current: null))];
        Remedy[] offers = [.. (own.Count > 0 ? own : guesses).Select(trial => trial.Offer).Take(MostOffers)];

        // A question whose every answer runs into a later fault would hide that fault.
        return offers.Length == 0 && error.Fault.Offers is [var first, _, ..] && ReadWith(first.ApplyTo(source.Options)).Error is { } later
            ? error.Fault.Offering().Between("", $". Neither can be read; the first stops at {later.With(later.Fault.Offering()).Message}")
            : error.Fault.Offering(offers);
    }

    /// <summary>The reading if it builds, and then what answers a question that it raises in turn, as ranks beside an ID do.</summary>
    private IEnumerable<Trial> Try(Remedy offer, ReadResult? current, bool mayFollowUp = true)
    {
        ReadOptions options = offer.ApplyTo(source.Options);
        (ReadResult? read, InputException? error) = ReadWith(options);
        if (read is not null)
        {
            yield return new(offer.Tried(offer.Confirms ? "it stays as it is" : Outcome(read, current)), read);
        }
        else if (error!.UnknownWords is [var word, ..] and { Count: <= Levels.WordsShown } words
            && Remedy.Set(ReadOption.Levels, string.Join(',', words.Select(other => $"{other.Key}=1"))) is var anyWorth
            && ReadWith(anyWorth.ApplyTo(options)).Error is null)
        {
            yield return new(offer.Tried($"you are asked what {Phrase.Quote(word.Key)} is worth"), null, words.Count);
        }

        IEnumerable<Remedy> next = !mayFollowUp || offer.Confirms ? []
            : error?.Fault.Offers ?? read!.Facts.Doubts.Where(doubt => current?.Facts.Doubts.Any(known => known.Kind == doubt.Kind) != true)
                .SelectMany(doubt => doubt.Offers.Take(1)).Where(answer => !answer.Confirms).Take(1);
        foreach (Trial trial in next.SelectMany(answer => Try(Remedy.All(offer, answer), current, mayFollowUp: false)))
        {
            yield return trial;
        }
    }

    private (ReadResult? Read, InputException? Error) ReadWith(ReadOptions options)
    {
        try
        {
            var trial = new Source(source.Name, options);
            List<Worksheet> chosen = sheets.FindAll(sheet => options.Sheet == source.Options.Sheet || sheet.Name == options.Sheet);
            return (TableReader.Read(
                trial,
                chosen.ConvertAll(sheet => sheet with { Table = sheet.Table.Under(trial with { Name = sheet.Table.Source.Name }) }),
                sides.ConvertAll(side => side.Under(trial.Beside(side.Source.Name)))), null);
        }
        catch (InputException error)
        {
            return (null, error);
        }
    }

    private sealed record Trial(Remedy Offer, ReadResult? Read, int UnknownWords = 0);
}
