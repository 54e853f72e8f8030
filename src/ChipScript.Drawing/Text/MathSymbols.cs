namespace ChipScript.Drawing;

/// <summary>The commands of TeX that stand for one character.</summary>
internal static class MathSymbols
{
    // Where several commands give one character, the first is the one to write.
    private static readonly string[][] Table = [.. Words("""
        alpha α beta β gamma γ delta δ varepsilon ε zeta ζ eta η theta θ iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π
        rho ρ sigma σ tau τ upsilon υ varphi φ chi χ psi ψ omega ω epsilon ϵ phi ϕ vartheta ϑ varsigma ς
        Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω
        ell ℓ infty ∞ partial ∂ nabla ∇ emptyset ∅ varnothing ∅ prime ′ times × cdot · circ ∘ ast ∗ star ⋆ bullet ∙
        pm ± mp ∓ div ÷ oplus ⊕ otimes ⊗ square □ Box □ boxtimes ⊠ vee ∨ wedge ∧ cup ∪ cap ∩ sqcup ⊔ setminus ∖
        lt < gt > le ≤ leq ≤ ge ≥ geq ≥ leqslant ⩽ geqslant ⩾ ne ≠ neq ≠ ll ≪ gg ≫ sim ∼ simeq ≃ cong ≅ approx ≈
        equiv ≡ in ∈ notin ∉ subset ⊂ subseteq ⊆ supset ⊃ supseteq ⊇ mid ∣ nmid ∤ to → rightarrow → leftarrow ←
        leftrightarrow ↔ Rightarrow ⇒ mapsto ↦ neg ¬ forall ∀ exists ∃ dots … ldots … cdots ⋯ sum ∑ prod ∏
        lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ langle ⟨ rangle ⟩ vert | lvert | rvert | dagger † triangle △ top ⊤ bot ⊥
        perp ⊥ mathbb{N} ℕ mathbb{Z} ℤ mathbb{Q} ℚ mathbb{R} ℝ mathbb{C} ℂ mathbb{P} ℙ
        """).Chunk(2)];

    private static readonly Dictionary<string, string> Characters = Table.ToDictionary(row => row[0], row => row[1]);

    private static readonly Dictionary<char, string> Commands =
        Table.DistinctBy(row => row[1]).ToDictionary(row => row[1][0], row => $"\\{row[0]}");

    /// <summary>The functions whose names are set upright.</summary>
    public static IReadOnlySet<string> Functions { get; } = Words("min max deg det dim gcd log ln exp").ToHashSet();

    /// <param name="name">A command without its backslash.</param>
    public static string? CharacterOf(string name) => Characters.GetValueOrDefault(name);

    /// <summary>What to write in a formula for a character beyond ASCII, if TeX can set it.</summary>
    public static string? TexOf(char character) => character switch
    {
        '\u2212' => "-",
        'ο' => "o",
        >= '₀' and <= '₉' => $"_{character - '₀'}",
        _ when "⁰¹²³⁴⁵⁶⁷⁸⁹".IndexOf(character) is >= 0 and var digit => $"^{digit}",
        _ when "ΑΒΕΖΗΙΚΜΝΟΡΤΧ".IndexOf(character) is >= 0 and var i => $"\\mathrm{{{"ABEZHIKMNOPTX"[i]}}}",
        _ => Commands.GetValueOrDefault(character),
    };

    public static string[] Words(string text) => text.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}
