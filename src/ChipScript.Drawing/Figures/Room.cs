namespace ChipScript.Drawing;

/// <summary>Space on paper, in centimetres.</summary>
internal readonly record struct Room(double Width, double Height)
{
    /// <summary>The narrowest text of LaTeX's standard classes is 12.1 wide and 19.3 high.</summary>
    public static Room Page => new(11.8, 17);

    /// <summary>The factor, at most 1, by which a picture fits that has so many centimetres to a unit.</summary>
    public double Shrinking(Box bounds, double unit) =>
        Math.Min(1, Math.Min(Width / (unit * bounds.Width), Height / (unit * bounds.Height)));
}
