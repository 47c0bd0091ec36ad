namespace Evenhand.Formats.Writing;

/// <summary>One cell of a <see cref="Sheet"/>: text, or a number that each form writes in its own way.</summary>
internal sealed record Cell(string Text, Rational? Number = null, Tone Tone = Tone.Plain)
{
    public static readonly Cell Empty = new("");

    /// <summary>The cell as people read it.</summary>
    public string Display => Number is { } number ? Wording.Value(number) : Text;

    public static implicit operator Cell(string? text) => text is null ? Empty : new(text);

    public static Cell Of(Rational? number, Tone tone = Tone.Plain) => new("", number, tone);

    public static Cell Answer(bool? answer, Tone ifNo = Tone.Plain) =>
        new(Wording.YesNo(answer), Tone: answer switch { true => Tone.Good, false => ifNo, null => Tone.Caution });
}
