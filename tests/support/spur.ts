// Moat {d} goes tight at 3. Then a–d, a–b and b–c fill, and a–d is pruned. The optimum is 20.
export const SPUR = `title A <spur> & "more"
vertex a at 0 0
vertex b at 8 0
vertex c at 14 6
vertex d at 0 7
edge a b 8
edge b c 9
edge a d 10
connect a c required
connect d c penalty 3`;
