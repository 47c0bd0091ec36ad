namespace Evenhand.Web.Groups.Model;

/// <summary>What every member may see of a division. It is stored as its JSON, and downloads are made from it alone.</summary>
internal sealed record GroupResult
{
    /// <summary>In the order of the group's items: any other order would tell what people value.</summary>
    public required OrderedDictionary<string, string[]> Allocation { get; init; }

    /// <summary>Every item that was divided, repeats spelt out, with its copies that nobody got.</summary>
    public required OrderedDictionary<string, int> Unallocated { get; init; }

    /// <summary>What each person receives, in cents that add up; null if there is no money.</summary>
    public OrderedDictionary<string, string>? Money { get; init; }

    public Payment[]? Payments { get; init; }

    public required DivisionStatus Status { get; init; }

    /// <summary>What the server drew to settle ties; null if nothing was drawn.</summary>
    public string? Seed { get; init; }

    /// <summary>In a private group, only what the rule promises whatever people answer.</summary>
    public required Summary Verdict { get; init; }

    /// <summary>Null unless an open group was divided again.</summary>
    public Change[]? Changes { get; init; }

    /// <summary>The formats in which it can be downloaded.</summary>
    public string[] Files { get; init; } = [];

    public sealed record Payment(string? Payer, string? Payee, string Amount, string Sentence);

    public sealed record Change(string Person, string Item, bool Added);

    /// <summary>A heading and its sentences: the verdict, or what one person is told of her own share.</summary>
    public sealed record Summary(string Title, string Text, bool Caution);
}
