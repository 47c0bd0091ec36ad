using Evenhand.Formats.Reading;

namespace Evenhand.Formats;

/// <summary>A note, a doubt or a fault of the readers, as data and in words.</summary>
public sealed class ReadMessage
{
    private readonly IReadOnlyList<Remedy> named;

    internal ReadMessage(string kind, string statement, IReadOnlyList<string> subjects, IReadOnlyList<Remedy> named, bool isDoubt)
    {
        (Kind, Statement, Subjects, IsDoubt) = (kind, Phrase.OneLine(statement), subjects, isDoubt);
        this.named = named;
    }

    /// <summary>What it is about, such as "numbers-like-ranks". It is "other" for some messages that no option answers.</summary>
    public string Kind { get; }

    /// <summary>One line for people, which names each remedy by its flags. Its wording may change.</summary>
    public string Text => field ??= Offers.Count == 0 ? Statement : Phrase.OneLine($"{Statement.TrimEnd('.')}. {OffersInWords}");

    /// <summary>The headings, names or cells that it speaks of.</summary>
    public IReadOnlyList<string> Subjects { get; }

    /// <summary>The other ways to read the input that it offers, the likeliest first.</summary>
    public IReadOnlyList<Remedy> Remedies => [.. Offers, .. named];

    /// <summary>Whether the input may well have been misread, so that a result made from it should say so.</summary>
    public bool IsDoubt { get; }

    /// <summary>The text without the <see cref="Offers"/>.</summary>
    internal string Statement { get; }

    /// <summary>Whole other readings. Each is tried before it is shown, unless the table is too large for that.</summary>
    internal IReadOnlyList<Remedy> Offers { get; private init; } = [];

    private string OffersInWords => Offers[0].Outcome is null
        ? $"Try {string.Join(" or ", Offers)}."
        : string.Join(' ', Offers.Select(offer => $"With {offer}, {offer.Outcome}."));

    /// <summary>The same as <see cref="Text"/>.</summary>
    public override string ToString() => Text;

    internal static ReadMessage Plain(string text) => new("other", text, [], [], isDoubt: false);

    internal ReadMessage Offering(params IEnumerable<Remedy?> readings) =>
        new(Kind, Statement, Subjects, named, IsDoubt) { Offers = [.. readings.OfType<Remedy>()] };

    internal ReadMessage Between(string before, string after = "") =>
        new(Kind, before + Statement + after, Subjects, named, IsDoubt) { Offers = Offers };
}
