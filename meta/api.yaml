name: BmiSnow
language: python
package: bmi_snow
class: BmiSnow
