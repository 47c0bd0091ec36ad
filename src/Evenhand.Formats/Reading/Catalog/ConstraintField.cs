namespace Evenhand.Formats.Reading.Catalog;

/// <summary>
/// One kind of constraint as files and flags give it. Lists of words have "|" between them, in lower case and without punctuation.
/// </summary>
internal abstract class ConstraintField
{
    /// <summary>Its key in JSON.</summary>
    public required string Key { get; init; }

    public required ConstraintScope Scope { get; init; }

    /// <summary>The role of a row or column that holds it.</summary>
    public required LineRole Role { get; init; }

    /// <summary>The heading that a saved grid gives it. It is among the words below.</summary>
    public required string Title { get; init; }

    /// <summary>Words that follow "read as".</summary>
    public required string Meaning { get; init; }

    /// <summary>The first version of the saved forms that has it.</summary>
    public int Since { get; init; } = 1;

    /// <summary>The headings that stand for it in any table.</summary>
    public string Words { get; init; } = "";

    /// <summary>The headings that stand for it except where a grid names its items, any of which may have such a name.</summary>
    public string WordsApartFromItems { get; init; } = "";

    /// <summary>The headings that stand for it in a side table, where no values are.</summary>
    public string SideWords { get; init; } = "";

    /// <summary>The wrong keys, beside the names of its flags, for which an error suggests its own.</summary>
    public string MistakenKeys { get; init; } = "";

    public IReadOnlyList<InstanceFlag> Flags { get; init; } = [];

    public bool IsOfAgents => Scope == ConstraintScope.Agent;

    /// <summary>The JSON schema of its key.</summary>
    public abstract string Schema { get; }

    public abstract bool IsUsedBy(Instance instance);

    /// <summary>The names of whatever it is given for. The whole has one, which is empty.</summary>
    public IReadOnlyList<string> OwnersIn(Instance instance) => Scope switch
    {
        ConstraintScope.Agent => instance.Agents,
        ConstraintScope.Item => instance.Items,
        ConstraintScope.Category => [.. instance.Constraints.CategoryLimits.Keys],
        _ => [""],
    };
}
